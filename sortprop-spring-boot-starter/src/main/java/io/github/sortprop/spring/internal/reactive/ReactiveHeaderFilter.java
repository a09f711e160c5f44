package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import java.util.Set;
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
            // The request has no attributes yet. The filter finds a hook's decision without the cost of a context.
            return decision.done()
                    ? answer
                    : answer.contextWrite(context -> context.put(RequestDecision.class, decision.asDone()));
        };
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        RequestDecision hooks = new ReceivedReactiveRequest(exchange.getRequest()).hooksDecision();
        return hooks != null && hooks.done()
                ? filter(exchange, chain, hooks)
                : Mono.deferContextual(
                        context -> filter(exchange, chain, context.getOrDefault(RequestDecision.class, hooks)));
    }

    private Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain, @Nullable RequestDecision earlier) {
        ReceivedReactiveRequest received = new ReceivedReactiveRequest(exchange.getRequest());
        RequestDecision decision = review(received, received.contextPath(), earlier);
        // The first decision has the lines as they came.
        exchange.getAttributes().put(RequestDecision.ATTRIBUTE, earlier != null ? earlier : decision);
        NormalizedHeaders change = decision.change();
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
        Set<String> tooLate = decision.done() ? Set.of() : forwarding.namesAmong(decision.linesThatTheServerLacks());
        decider.report(decision, received, tooLate);
        return decision;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /**
     * On Netty, {@code mutate()} copies a header once for each spelling of its name, so a decorator hides them. But it takes
     * {@code mutate()} to get a request to which the exchange lends its attributes.
     */
    private static ServerHttpRequest normalized(ServerHttpRequest request, @Nullable NormalizedHeaders change) {
        if (change == null) {
            return request;
        }
        ServerHttpRequest blank = new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return new HttpHeaders();
            }
        };
        return blank.mutate()
                .headers(all -> change.lines().forEach(line -> all.add(line.key(), line.value())))
                .build();
    }
}
