package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ServerSupport;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Mono;

/**
 * Normalizes a response's headers as the last step before commit. Commit actions run in the order of their registration,
 * and Spring Security writes its headers in one. So this is registered again after each, and only the newest does the work.
 */
record LastCommitAction(ServerHttpResponse response, ResponseDecider decider, AtomicInteger newest) {

    /**
     * Returns the response for the app, which is of the kind that it would get without us.
     *
     * @param decider null if the response is left alone
     * @param outermost false where those before us, such as the exception handlers, can commit the given response
     */
    static ServerHttpResponse attach(
            ServerHttpResponse response, @Nullable ResponseDecider decider, boolean outermost) {
        if (decider == null || hasOne(response)) {
            return response;
        }
        LastCommitAction action = new LastCommitAction(response, decider, new AtomicInteger());
        boolean decorated = !(response instanceof AbstractServerHttpResponse);
        if (decorated || !outermost) {
            action.register();
        }
        return decorated ? action.new Decorator() : NormalizingReactiveResponse.over(response, action);
    }

    private static boolean hasOne(ServerHttpResponse response) {
        return response instanceof NormalizingReactiveResponse
                || response instanceof Decorator
                || (response instanceof ServerHttpResponseDecorator other && hasOne(other.getDelegate()));
    }

    /** Registers another's action, and this one behind it. */
    void follow(Supplier<? extends Mono<Void>> action) {
        response.beforeCommit(action);
        register();
    }

    /** Has Spring run this at the commit, behind all actions so far. One that comes during the commit never runs. */
    void register() {
        if (!response.isCommitted()) {
            int turn = newest.incrementAndGet();
            response.beforeCommit(() -> Mono.fromRunnable(() -> {
                if (turn == newest.get()) {
                    normalize();
                }
            }));
        }
    }

    /** For a commit that follows at once. With no action to wait for, Spring need not build a chain of them. */
    void runUnlessRegistered() {
        if (newest.get() == 0 && !response.isCommitted()) {
            normalize();
        }
    }

    private void normalize() {
        Object own = nativeResponse();
        HeaderLines lines = KnownServers.ask(own, "its lines", ServerSupport::responseLines)
                .orElseGet(() -> ReceivedReactiveRequest.linesOf(response.getHeaders()));
        ResponseDecider.ResponseDecision decision = decider.decide(lines);
        decider.report(decision.events());
        decision.changes().forEach(response.getHeaders()::set);
        decider.decideFraming(
                lines,
                KnownServers.ask(own, "its framing", ServerSupport::codingsSetter),
                codings -> response.getHeaders().put(HttpHeaders.TRANSFER_ENCODING, codings));
    }

    private @Nullable Object nativeResponse() {
        try {
            return ServerHttpResponseDecorator.getNativeResponse(response);
        } catch (IllegalStateException | IllegalArgumentException mocked) {
            return null;
        }
    }

    /** For another decorator. The one for HEAD never subscribes to a stream, and so nothing in front of it may. */
    private final class Decorator extends ServerHttpResponseDecorator {

        Decorator() {
            super(response);
        }

        @Override
        public void beforeCommit(Supplier<? extends Mono<Void>> action) {
            follow(action);
        }
    }
}
