package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerSupport;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;

/** Reads a WebFlux request. */
public record ReceivedReactiveRequest(ServerHttpRequest request) implements ReceivedRequest {

    /** Spring 7's {@code HttpHeaders} is no {@code Map}, and Spring 6 has no {@code headerSet} before 6.1.15. */
    static HeaderLines linesOf(HttpHeaders headers) {
        if (Map.class.isAssignableFrom(HttpHeaders.class)) {
            return ReceivedRequest.linesByName(headers.keySet(), headers::getOrEmpty);
        }
        HeaderLines.Builder lines = HeaderLines.builder(16);
        headers.headerSet().forEach(header -> header.getValue().forEach(value -> lines.add(header.getKey(), value)));
        return lines.build();
    }

    @Override
    public HeaderLines lines() {
        // A request that was mutated or decorated may have other lines than the server's.
        boolean serversOwn = request.getClass().getSimpleName().equals("ReactorServerHttpRequest");
        return KnownServers.ask(serversOwn ? nativeRequest() : null, "its lines", ServerSupport::requestLines)
                .orElseGet(() -> linesOf(request.getHeaders()));
    }

    @Override
    public String method() {
        return request.getMethod().name();
    }

    @Override
    public String target() {
        return request.getPath().value();
    }

    @Override
    public @Nullable String peer() {
        return KnownServers.peerOf(
                nativeRequest(),
                () -> ServerSupport.hostOf(request.getRemoteAddress()),
                name -> request.getHeaders().getFirst(name));
    }

    String contextPath() {
        return request.getPath().contextPath().value();
    }

    public @Nullable RequestDecision hooksDecision() {
        return KnownServers.ask(nativeRequest(), "the hook's decision", ServerSupport::hooksDecision)
                .orElse(null);
    }

    private @Nullable Object nativeRequest() {
        try {
            return ServerHttpRequestDecorator.getNativeRequest(request);
        } catch (IllegalStateException | IllegalArgumentException mocked) {
            return null;
        }
    }
}
