package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Carries out a hook's verdict. Where no hook ran it has the request judged, and hands on the normalized headers. */
final class RequestHeaderHandler implements HttpHandler {

    private final RequestDecider guard;
    private final ReactiveRefusalWriter refusals;
    private final HttpHandler next;

    RequestHeaderHandler(RequestDecider guard, ReactiveRefusalWriter refusals, HttpHandler next) {
        this.refusals = refusals;
        this.guard = guard;
        this.next = next;
    }

    @Override
    public Mono<Void> handle(ServerHttpRequest request, ServerHttpResponse response) {
        ReceivedReactiveRequest incoming = new ReceivedReactiveRequest(request);
        RequestDecision waiting = incoming.waitingVerdict();
        RequestDecision verdict = waiting != null ? waiting : guard.judge(incoming);
        List<Property> received = Objects.requireNonNullElseGet(verdict.received(), incoming::lines);
        List<Property> lines = waiting != null ? null : verdict.lines();
        ServerHttpRequest shown = lines == null ? request : withHeaders(request, HeaderLines.toHeaders(lines));
        Refusal refusal = verdict.refusal();
        if (refusal != null) {
            return refusals.answer(shown, response, refusal, received);
        }
        return next.handle(shown, response)
                .contextWrite(context -> context.put(ReceivedLines.class, new ReceivedLines(received)));
    }

    /**
     * On Netty, {@code mutate()} copies a header once for each spelling of its name, so a decorator goes first. But it takes
     * {@code mutate()} to get a request to which the exchange lends its attributes.
     */
    private static ServerHttpRequest withHeaders(ServerHttpRequest request, HttpHeaders headers) {
        ServerHttpRequest decorated = new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return headers;
            }
        };
        return decorated.mutate().build();
    }
}
