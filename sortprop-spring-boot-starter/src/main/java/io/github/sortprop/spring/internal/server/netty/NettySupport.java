package io.github.sortprop.spring.internal.server.netty;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.BootFactory;
import io.github.sortprop.spring.internal.server.ServerSupport;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
        NettyHook.Open open = NettyHook.find((HttpServerRequest) request);
        return open == null ? null : open.decision();
    }

    @Override
    public @Nullable String peer(Object request) {
        return ServerSupport.hostOf(((HttpServerRequest) request).connectionRemoteAddress());
    }

    @Override
    public HeaderLines requestLines(Object request) {
        HttpServerRequest own = (HttpServerRequest) request;
        return linesOf(own.requestHeaders(), own.protocol().startsWith("HTTP/2"));
    }

    @Override
    public HeaderLines responseLines(Object response) {
        return linesOf(((HttpServerResponse) response).responseHeaders(), false);
    }

    static HeaderLines linesOf(HttpHeaders own, boolean http2Request) {
        HttpHeaders headers = http2Request ? withoutAuthority(own) : own;
        HeaderLines.Builder lines = HeaderLines.builder(headers.size());
        for (Iterator<Map.Entry<CharSequence, CharSequence>> all = headers.iteratorCharSequence(); all.hasNext(); ) {
            Map.Entry<CharSequence, CharSequence> line = all.next();
            lines.add(line.getKey(), line.getValue());
        }
        return lines.build();
    }

    /**
     * Netty 4.1 turns HTTP/2's {@code :authority} into a {@code host} line, ahead of any that the client sent. Where both name
     * the same host, that is no repeat (RFC 9113, 8.3.1). The given headers stay as they are.
     */
    private static HttpHeaders withoutAuthority(HttpHeaders headers) {
        List<String> hosts = headers.getAll(HttpHeaderNames.HOST);
        if (hosts.size() < 2) {
            return headers;
        }
        String defaultPort = "https".equals(headers.get("x-http2-scheme")) ? ":443" : ":80";
        return without(defaultPort, hosts.get(0)).equalsIgnoreCase(without(defaultPort, hosts.get(1)))
                ? headers.copy().set(HttpHeaderNames.HOST, hosts.subList(1, hosts.size()))
                : headers;
    }

    private static String without(String port, String host) {
        return host.endsWith(port) ? host.substring(0, host.length() - port.length()) : host;
    }
}
