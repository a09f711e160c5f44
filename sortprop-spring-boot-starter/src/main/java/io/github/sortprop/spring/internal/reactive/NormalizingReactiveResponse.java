package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.decision.ResponseWatch;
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
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.util.MultiValueMap;
import reactor.core.publisher.Mono;

/**
 * Normalizes the headers as the last step before commit. Commit actions run in the order of their registration, and
 * Spring Security writes its headers in one. So ours is registered again after each, and only the newest does the work.
 *
 * <p>It leaves all else to the real response, but is no {@link ServerHttpResponseDecorator}: Spring Cloud Gateway sets
 * an unusual status only on an {@link AbstractServerHttpResponse}.
 */
class NormalizingReactiveResponse extends AbstractServerHttpResponse {

    final ServerHttpResponse real;
    private final Runnable normalization;
    private final AtomicInteger newest = new AtomicInteger();

    private NormalizingReactiveResponse(ServerHttpResponse real, ResponseWatch watch) {
        super(real.bufferFactory(), real.getHeaders());
        this.real = real;
        normalization = new ResponseNormalization(real, watch);
    }

    static ServerHttpResponse over(ServerHttpRequest request, ServerHttpResponse response, ResponseDecider guard) {
        ResponseWatch watch = guard.watch(new ReceivedReactiveRequest(request));
        if (watch == null) {
            return response;
        }
        NormalizingReactiveResponse normalizing = response instanceof ZeroCopyHttpOutputMessage
                ? new ZeroCopy(response, watch)
                : new NormalizingReactiveResponse(response, watch);
        normalizing.registerLast();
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
                normalization.run();
            }
        }));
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
        return real.setComplete();
    }

    @Override
    protected Mono<Void> doCommit(@Nullable Supplier<? extends Mono<Void>> write) {
        return write == null ? real.setComplete() : write.get();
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

        ZeroCopy(ServerHttpResponse response, ResponseWatch watch) {
            super(response, watch);
        }

        @Override
        public Mono<Void> writeWith(Path file, long position, long count) {
            return ((ZeroCopyHttpOutputMessage) real).writeWith(file, position, count);
        }
    }
}
