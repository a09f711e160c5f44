package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.HeaderLines;
import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.KnownServers;
import io.github.sortprop.spring.internal.server.ResponseFraming;
import io.github.sortprop.spring.internal.server.ServerSupport;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Mono;

/**
 * Normalizes a response's headers as the last step before commit. Commit actions run in the order of their registration,
 * and Spring Security writes its headers in one. So this is registered again after each, and only the newest does the work.
 */
final class LastCommitAction {
    private final ServerHttpResponse response;
    private final ReceivedRequest request;
    private final ResponseDecider decider;
    private final AtomicInteger newest = new AtomicInteger();

    LastCommitAction(ServerHttpResponse response, ReceivedRequest request, ResponseDecider decider) {
        this.response = response;
        this.request = request;
        this.decider = decider;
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
        decider.report(decision.events(), request);
        decision.changes().forEach(response.getHeaders()::set);
        ResponseFraming.settle(
                own,
                lines,
                decider,
                request,
                codings -> response.getHeaders().put(HttpHeaders.TRANSFER_ENCODING, codings));
    }

    private @Nullable Object nativeResponse() {
        try {
            return ServerHttpResponseDecorator.getNativeResponse(response);
        } catch (IllegalStateException | IllegalArgumentException mocked) {
            return null;
        }
    }
}
