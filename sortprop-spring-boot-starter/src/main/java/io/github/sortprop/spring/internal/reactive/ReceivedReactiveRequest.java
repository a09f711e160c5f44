package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.spring.internal.decision.Lines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.Addresses;
import io.github.sortprop.spring.internal.server.NativeRequests;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;

/** Reads a WebFlux request. */
final class ReceivedReactiveRequest implements ReceivedRequest {

    private final ServerHttpRequest request;
    private @Nullable List<Property> lines;

    ReceivedReactiveRequest(ServerHttpRequest request) {
        this.request = request;
    }

    @Override
    public boolean isClean(HeaderNormalizer normalizer) {
        return Lines.areClean(lines(), normalizer);
    }

    @Override
    public List<Property> lines() {
        if (lines == null) {
            lines = HeaderLines.read(request.getHeaders());
        }
        return lines;
    }

    @Override
    public String path() {
        return request.getPath().value();
    }

    @Override
    public String method() {
        return request.getMethod().name();
    }

    @Override
    public @Nullable String peer() {
        Object own = nativeRequest();
        return own != null
                ? NativeRequests.peerOf(own)
                : Addresses.unlessForwarded(
                        Addresses.hostOf(request.getRemoteAddress()), request.getHeaders()::getFirst);
    }

    @Override
    public String contextPath() {
        return request.getPath().contextPath().value();
    }

    @Nullable
    RequestDecision waitingVerdict() {
        Object own = nativeRequest();
        return own == null ? null : NativeRequests.verdictOn(own);
    }

    private @Nullable Object nativeRequest() {
        try {
            return ServerHttpRequestDecorator.getNativeRequest(request);
        } catch (IllegalStateException | IllegalArgumentException mocked) {
            return null;
        }
    }
}
