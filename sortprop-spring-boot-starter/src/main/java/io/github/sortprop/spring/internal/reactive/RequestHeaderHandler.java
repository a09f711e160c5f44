package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Carries out a hook's decision. Where no hook ran it has the request decided, and hands on the normalized headers. */
final class RequestHeaderHandler implements HttpHandler {

    private final RequestDecider decider;
    private final ReactiveRefusalWriter refusals;
    private final HttpHandler next;

    RequestHeaderHandler(RequestDecider decider, ReactiveRefusalWriter refusals, HttpHandler next) {
        this.refusals = refusals;
        this.decider = decider;
        this.next = next;
    }

    @Override
    public Mono<Void> handle(ServerHttpRequest request, ServerHttpResponse response) {
        ReceivedReactiveRequest received = new ReceivedReactiveRequest(request);
        RequestDecision hooks = received.hooksDecision();
        RequestDecision decision =
                hooks != null && !hooks.provisional() ? hooks : decider.decide(received, received.contextPath(), hooks);
        NormalizedHeaders change = decision.change();
        ServerHttpRequest shown = change == null ? request : normalized(request, change);
        Refusal refusal = decision.refusal();
        if (refusal != null) {
            return refusals.answer(shown, response, refusal);
        }
        Mono<Void> handled = next.handle(shown, response);
        // A hook's decision travels with the server's own request.
        return hooks != null ? handled : handled.contextWrite(context -> context.put(RequestDecision.class, decision));
    }

    /**
     * On Netty, {@code mutate()} copies a header once for each spelling of its name, so a decorator goes first. But it takes
     * {@code mutate()} to get a request to which the exchange lends its attributes.
     */
    private static ServerHttpRequest normalized(ServerHttpRequest request, NormalizedHeaders change) {
        Map<String, List<String>> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> names = new ArrayList<>();
        request.getHeaders().forEach((name, lines) -> {
            names.add(name);
            values.put(name, new ArrayList<>(lines));
        });
        change.changedLines().forEach((name, line) -> values.replace(name, new ArrayList<>(List.of(line))));
        HttpHeaders headers = new HttpHeaders();
        change.inStrategyOrder(names).forEach(name -> headers.put(name, values.get(name)));
        ServerHttpRequest decorated = new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return headers;
            }
        };
        return decorated.mutate().build();
    }
}
