package io.github.sortprop.spring.internal.reactive;

import static java.util.Objects.requireNonNull;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Carries out the decisions about a WebFlux request and its response, at two places. Around the app's {@code HttpHandler} it
 * is ahead of the forwarded-header transformer. As the first filter it moves the decision into the exchange, has the last
 * word on an exclusion, and does all of the work for a handler that no server of Boot's runs, such as a test slice's.
 */
public record ReactiveHeaderFilter(RequestDecider decider, NativeForwarding forwarding, ReactiveRefusalWriter refusals)
        implements WebFilter, PriorityOrdered {

    public HttpHandler around(HttpHandler app, String basePath) {
        return (request, response) -> {
            ReceivedReactiveRequest received = new ReceivedReactiveRequest(request);
            String contextPath = received.contextPath() + basePath;
            RequestDecision decision = review(received, contextPath, received.hooksDecision());
            ServerHttpRequest shown = normalized(request, decision.change());
            Refusal refusal = decision.refusal();
            ResponseDecider responses = decider.forResponseTo(received, contextPath, decision);
            Mono<Void> answer = refusal == null
                    ? app.handle(shown, LastCommitAction.attach(response, responses, true))
                    : refusals.observeAndAnswer(shown, response, refusal);
            // The request has no attributes yet.
            return answer.contextWrite(context -> context.put(RequestDecision.class, decision));
        };
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return Mono.deferContextual(
                context -> filter(exchange, chain, context.getOrDefault(RequestDecision.class, null)));
    }

    private Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain, @Nullable RequestDecision outer) {
        ReceivedReactiveRequest received = new ReceivedReactiveRequest(exchange.getRequest());
        // The first decision has the lines as they came.
        RequestDecision first = outer != null ? outer : received.hooksDecision();
        boolean carriedOut = outer != null && !outer.isExcluded();
        RequestDecision decision = carriedOut ? requireNonNull(outer) : review(received, received.contextPath(), first);
        exchange.getAttributes().put(RequestDecision.ATTRIBUTE, first != null ? first : decision);
        NormalizedHeaders change = carriedOut ? null : decision.change();
        ServerHttpRequest request = normalized(exchange.getRequest(), change);
        Refusal refusal = decision.refusal();
        if (refusal != null) {
            return refusals.answer(request, exchange.getResponse(), refusal);
        }
        ServerHttpResponse response = LastCommitAction.attach(
                exchange.getResponse(), decider.forResponseTo(received, received.contextPath(), decision), false);
        if (change == null && response.equals(exchange.getResponse())) {
            return chain.filter(exchange);
        }
        return chain.filter(
                exchange.mutate().request(request).response(response).build());
    }

    private RequestDecision review(
            ReceivedReactiveRequest received, String contextPath, @Nullable RequestDecision earlier) {
        RequestDecision decision = decider.review(received, contextPath, earlier);
        if (!decision.events().isEmpty()) {
            Map<String, String> lacking = decision.linesThatTheServerLacks();
            decider.report(decision, received, forwarding.namesAmong(lacking.keySet()));
        }
        return decision;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /**
     * On Netty, {@code mutate()} copies a header once for each spelling of its name, so a decorator goes first. But it takes
     * {@code mutate()} to get a request to which the exchange lends its attributes.
     */
    private static ServerHttpRequest normalized(ServerHttpRequest request, @Nullable NormalizedHeaders change) {
        if (change == null) {
            return request;
        }
        HttpHeaders headers = new HttpHeaders();
        change.lines().forEach(line -> headers.add(line.key(), line.value()));
        ServerHttpRequest decorated = new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return headers;
            }
        };
        return decorated.mutate().build();
    }
}
