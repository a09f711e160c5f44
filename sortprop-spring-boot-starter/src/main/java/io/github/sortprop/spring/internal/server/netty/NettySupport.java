package io.github.sortprop.spring.internal.server.netty;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.ServerSupport;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/** Reactor Netty, which serves only WebFlux. */
final class NettySupport implements ServerSupport {

    @Override
    public String packagePrefix() {
        return "reactor.netty.";
    }

    @Override
    public BootFactory factory() {
        return new BootFactory(
                List.of("web.embedded.netty", "reactor.netty"),
                "NettyReactiveWebServerFactory",
                "addServerCustomizers",
                "NettyServerCustomizer",
                "reactor.netty.http.server.HttpServer",
                (server, hook) -> NettyHook.install((HttpServer) server, hook));
    }

    @Override
    public @Nullable RequestDecision hooksDecision(Object request) {
        return ChannelDecisions.find((HttpServerRequest) request);
    }

    @Override
    public @Nullable String peer(Object request) {
        return ServerSupport.hostOf(((HttpServerRequest) request).connectionRemoteAddress());
    }

    @Override
    public HeaderLines requestLines(Object request) {
        HttpServerRequest own = (HttpServerRequest) request;
        boolean http2 = own.protocol().startsWith("HTTP/2");
        return NettyHook.linesOf(http2 ? Authority.withoutCopy(own.requestHeaders()) : own.requestHeaders());
    }

    @Override
    public HeaderLines responseLines(Object response) {
        return NettyHook.linesOf(((HttpServerResponse) response).responseHeaders());
    }
}
