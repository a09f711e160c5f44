package io.github.sortprop.spring.internal.server.netty;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.Addresses;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.HookInstaller;
import io.github.sortprop.spring.internal.server.ServerKind;
import io.github.sortprop.spring.internal.server.ServerSupport;
import io.github.sortprop.spring.internal.server.ServerViews.ConnectedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.HookedRequest;
import io.github.sortprop.spring.internal.server.ServerViews.OwnLines;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/** Reactor Netty, which serves only WebFlux. */
final class NettySupport implements ServerSupport, HookInstaller<HttpServer> {

    @Override
    public ServerKind kind() {
        return ServerKind.NETTY;
    }

    @Override
    public BootFactory<HttpServer> factory() {
        return new BootFactory<>(
                List.of("web.embedded.netty", "reactor.netty"),
                "NettyReactiveWebServerFactory",
                "addServerCustomizers",
                "NettyServerCustomizer",
                "reactor.netty.http.server.HttpServer");
    }

    @Override
    public HttpServer install(HttpServer server, HookContext hook) {
        return NettyHook.install(server, hook);
    }

    /** One object is both the request and its response. */
    @Override
    public Object viewOf(Object own) {
        return new NettyExchange((HttpServerRequest) own, (HttpServerResponse) own);
    }

    private record NettyExchange(HttpServerRequest request, HttpServerResponse response)
            implements HookedRequest, ConnectedRequest, OwnLines {

        @Override
        public @Nullable RequestDecision decision() {
            return ChannelDecisions.find(request);
        }

        @Override
        public @Nullable String peer() {
            return Addresses.hostOf(request.connectionRemoteAddress());
        }

        @Override
        public @Nullable HeaderLines ofRequest() {
            return request.protocol().startsWith("HTTP/2")
                    ? Authority.linesWithoutCopy(request.requestHeaders())
                    : null;
        }

        @Override
        public HeaderLines ofResponse() {
            return NettyHook.linesOf(response.responseHeaders());
        }
    }
}
