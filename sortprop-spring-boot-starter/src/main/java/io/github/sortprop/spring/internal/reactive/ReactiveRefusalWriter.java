package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.reactive.ReactiveRefusalHandler;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Answers a refused request, through the app's handler if it has one. The server then discards the unread body. */
final class ReactiveRefusalWriter {

    private final FailureLog failures = new FailureLog();
    private final @Nullable ReactiveRefusalHandler handler;

    ReactiveRefusalWriter(@Nullable ReactiveRefusalHandler handler) {
        this.handler = handler;
    }

    Mono<Void> answer(ServerHttpRequest request, ServerHttpResponse response, Refusal refusal) {
        response.setStatusCode(HttpStatus.valueOf(Refusal.STATUS));
        Mono<Void> written = handler == null
                ? write(response, refusal)
                : call(handler, request, response, refusal)
                        .onErrorResume(failure -> recover(failure, response, refusal));
        // Writing alone does not commit a HEAD response. After the commit, only a client that has gone fails our write.
        return written.then(Mono.defer(response::setComplete))
                .onErrorResume(failure -> response.isCommitted(), failure -> Mono.empty());
    }

    /** Catches more than {@code Mono.defer} would, which lets an {@code Error} through. */
    private static Mono<Void> call(
            ReactiveRefusalHandler handler, ServerHttpRequest request, ServerHttpResponse response, Refusal refusal) {
        try {
            return Objects.requireNonNull(handler.refuse(request, response, refusal.problem()), "It returned null");
        } catch (Throwable failure) {
            return Mono.error(failure);
        }
    }

    private Mono<Void> recover(Throwable failure, ServerHttpResponse response, Refusal refusal) {
        if (!(response.isCommitted() && FailureLog.isOfTheConnection(failure))) {
            failures.warn("The ReactiveRefusalHandler failed. The request stays refused.", failure);
        }
        return response.isCommitted() ? Mono.empty() : replace(response, refusal);
    }

    private static Mono<Void> replace(ServerHttpResponse response, Refusal refusal) {
        response.getHeaders().clear();
        response.getCookies().clear();
        response.setStatusCode(HttpStatus.valueOf(Refusal.STATUS));
        return write(response, refusal);
    }

    private static Mono<Void> write(ServerHttpResponse response, Refusal refusal) {
        byte[] body = refusal.body();
        response.getHeaders().set(HttpHeaders.CONTENT_TYPE, Refusal.CONTENT_TYPE);
        response.getHeaders().setContentLength(body.length);
        return response.writeWith(
                Mono.fromSupplier(() -> response.bufferFactory().wrap(body)));
    }
}
