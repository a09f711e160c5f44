package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ResponseFraming;
import io.github.sortprop.spring.internal.server.ServerSupport;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.util.MultiValueMap;
import reactor.core.publisher.Mono;

/**
 * Normalizes the headers as the last step before commit. Commit actions run in the order of their registration, and
 * Spring Security writes its headers in one. So ours is registered again after each, and only the newest does the work.
 * A body that is written with no action waiting needs none of ours either.
 *
 * <p>It leaves all else to the real response, but is no {@link ServerHttpResponseDecorator}: Spring Cloud Gateway sets
 * an unusual status only on an {@link AbstractServerHttpResponse}.
 */
class NormalizingReactiveResponse extends AbstractServerHttpResponse {

    final ServerHttpResponse real;
    private final ReceivedRequest request;
    private final ResponseDecider decider;
    private final AtomicInteger newest = new AtomicInteger();

    private NormalizingReactiveResponse(ServerHttpResponse real, ReceivedRequest request, ResponseDecider decider) {
        super(real.bufferFactory(), real.getHeaders());
        this.real = real;
        this.request = request;
        this.decider = decider;
    }

    static ServerHttpResponse over(
            ServerHttpResponse response, ReceivedReactiveRequest request, ResponseDecider decider) {
        if (decider.excludes(request, request.contextPath())) {
            return response;
        }
        NormalizingReactiveResponse normalizing = response instanceof ZeroCopyHttpOutputMessage
                ? new ZeroCopy(response, request, decider)
                : new NormalizingReactiveResponse(response, request, decider);
        // A decorator, such as the one for HEAD, may commit later than it is written to.
        if (!(response instanceof AbstractServerHttpResponse)) {
            normalizing.registerLast();
        }
        return normalizing;
    }

    @Override
    public void beforeCommit(Supplier<? extends Mono<Void>> action) {
        real.beforeCommit(action);
        registerLast();
    }

    private void registerLast() {
        int turn = newest.incrementAndGet();
        real.beforeCommit(() -> Mono.fromRunnable(() -> {
            if (turn == newest.get()) {
                normalize();
            }
        }));
    }

    private void registerIfNone() {
        if (newest.get() == 0 && !isCommitted()) {
            registerLast();
        }
    }

    private void normalize() {
        Object own = nativeResponse();
        HeaderLines lines = KnownServers.ask(own, ServerSupport::linesOf)
                .orElseGet(() -> ReceivedReactiveRequest.linesOf(real.getHeaders()));
        ResponseDecider.ResponseDecision decision = decider.decide(lines);
        decider.report(decision.events(), request);
        decision.changes().forEach(real.getHeaders()::set);
        ResponseFraming.settle(
                own, lines, decider, request, codings -> real.getHeaders().put(HttpHeaders.TRANSFER_ENCODING, codings));
    }

    private @Nullable Object nativeResponse() {
        try {
            return getNativeResponse();
        } catch (IllegalStateException | IllegalArgumentException mocked) {
            return null;
        }
    }

    @Override
    public boolean setStatusCode(@Nullable HttpStatusCode status) {
        return real.setStatusCode(status);
    }

    @Override
    public @Nullable HttpStatusCode getStatusCode() {
        return real.getStatusCode();
    }

    @Override
    public HttpHeaders getHeaders() {
        return real.getHeaders();
    }

    @Override
    public MultiValueMap<String, ResponseCookie> getCookies() {
        return real.getCookies();
    }

    @Override
    public void addCookie(ResponseCookie cookie) {
        real.addCookie(cookie);
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T getNativeResponse() {
        return ServerHttpResponseDecorator.getNativeResponse(real);
    }

    @Override
    public boolean isCommitted() {
        return real.isCommitted();
    }

    @Override
    public Mono<Void> setComplete() {
        registerIfNone();
        return real.setComplete();
    }

    @Override
    protected Mono<Void> doCommit(@Nullable Supplier<? extends Mono<Void>> write) {
        if (write == null) {
            return setComplete();
        }
        if (newest.get() == 0 && !isCommitted()) {
            normalize();
        }
        return write.get();
    }

    @Override
    protected Mono<Void> writeWithInternal(Publisher<? extends DataBuffer> body) {
        return real.writeWith(body);
    }

    @Override
    protected Mono<Void> writeAndFlushWithInternal(Publisher<? extends Publisher<? extends DataBuffer>> body) {
        return real.writeAndFlushWith(body);
    }

    @Override
    protected void applyStatusCode() {}

    @Override
    protected void applyHeaders() {}

    @Override
    protected void applyCookies() {}

    /** Spring sends files without copying only to a response of this type. */
    private static final class ZeroCopy extends NormalizingReactiveResponse implements ZeroCopyHttpOutputMessage {

        ZeroCopy(ServerHttpResponse response, ReceivedRequest request, ResponseDecider decider) {
            super(response, request, decider);
        }

        @Override
        public Mono<Void> writeWith(Path file, long position, long count) {
            super.registerIfNone();
            return ((ZeroCopyHttpOutputMessage) real).writeWith(file, position, count);
        }
    }
}
