package io.github.sortprop.spring.internal.reactive;

import java.nio.file.Path;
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
 * Stands for a server's response, to hear of each commit action. It leaves all else to that response, but is no
 * {@link ServerHttpResponseDecorator}: Spring Cloud Gateway sets an unusual status only on an
 * {@link AbstractServerHttpResponse}.
 */
class NormalizingReactiveResponse extends AbstractServerHttpResponse {
    final ServerHttpResponse real;
    final LastCommitAction last;

    private NormalizingReactiveResponse(ServerHttpResponse real, LastCommitAction last) {
        super(real.bufferFactory(), real.getHeaders());
        this.real = real;
        this.last = last;
    }

    static ServerHttpResponse over(ServerHttpResponse real, LastCommitAction last) {
        return real instanceof ZeroCopyHttpOutputMessage
                ? new ZeroCopy(real, last)
                : new NormalizingReactiveResponse(real, last);
    }

    @Override
    public void beforeCommit(Supplier<? extends Mono<Void>> action) {
        last.follow(action);
    }

    /** Spring 6.0 would answer from a field of its own. Spring 7 lacks the method. */
    @Override
    @SuppressWarnings("removal")
    public @Nullable Integer getRawStatusCode() {
        return real.getRawStatusCode();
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
        last.register();
        return real.setComplete();
    }

    @Override
    protected Mono<Void> doCommit(@Nullable Supplier<? extends Mono<Void>> write) {
        if (write == null) {
            return setComplete();
        }
        last.runUnlessRegistered();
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

        ZeroCopy(ServerHttpResponse real, LastCommitAction last) {
            super(real, last);
        }

        @Override
        public Mono<Void> writeWith(Path file, long position, long count) {
            last.register();
            return ((ZeroCopyHttpOutputMessage) real).writeWith(file, position, count);
        }
    }
}
