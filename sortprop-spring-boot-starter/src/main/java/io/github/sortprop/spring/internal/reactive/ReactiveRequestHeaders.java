package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Carries out the decision about a WebFlux request, at two places. Around the app's {@code HttpHandler} it is ahead of the
 * forwarded-header transformer. As the first filter it moves the decision into the exchange, has the last word on an
 * exclusion, and does all of the work for a handler that no server of Boot's runs, such as a test slice's.
 */
final class ReactiveRequestHeaders implements WebFilter, PriorityOrdered {
    private final RequestDecider decider;
    private final Supplier<ReactiveRefusalWriter> refusals;
    private final ReactiveRefusalObserver observer;

    /** The writer is looked up late, since the app's handler may need a bean that needs the filters. */
    ReactiveRequestHeaders(
            RequestDecider decider, Supplier<ReactiveRefusalWriter> refusals, ReactiveRefusalObserver observer) {
        this.decider = decider;
        this.refusals = SingletonSupplier.of(refusals);
        this.observer = observer;
    }

    /** The next handler is told the decision, so that the response can meet the same rules. */
    HttpHandler around(Function<RequestDecision, HttpHandler> next, String basePath) {
        return (request, response) -> handle(request, response, next, basePath);
    }

    private Mono<Void> handle(
            ServerHttpRequest request,
            ServerHttpResponse response,
            Function<RequestDecision, HttpHandler> next,
            String basePath) {
        ReceivedReactiveRequest received = new ReceivedReactiveRequest(request);
        RequestDecision hooks = received.hooksDecision();
        if (hooks != null && !hooks.provisional()) {
            // What a hook has edited, the server may have consumed since, as Tomcat does with X-Forwarded-For.
            return handOn(request, response, next, hooks);
        }
        RequestDecision decision = decider.decide(received, received.contextPath() + basePath, hooks);
        // Only a hook's decision travels with the server's own request.
        return handOn(normalized(request, decision.change()), response, next, decision)
                .contextWrite(context -> context.put(RequestDecision.class, decision));
    }

    private Mono<Void> handOn(
            ServerHttpRequest shown,
            ServerHttpResponse response,
            Function<RequestDecision, HttpHandler> next,
            RequestDecision decision) {
        Refusal refusal = decision.refusal();
        return refusal == null
                ? next.apply(decision).handle(shown, response)
                : observer.observe(shown, response, () -> refusals.get().answer(shown, response, refusal));
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        RequestDecision hooks = new ReceivedReactiveRequest(exchange.getRequest()).hooksDecision();
        return hooks != null && !hooks.provisional()
                ? proceed(exchange, chain, hooks)
                : Mono.deferContextual(
                        context -> finish(exchange, chain, context.getOrDefault(RequestDecision.class, hooks)));
    }

    private Mono<Void> finish(ServerWebExchange exchange, WebFilterChain chain, @Nullable RequestDecision earlier) {
        if (earlier != null && !earlier.provisional()) {
            return proceed(exchange, chain, earlier);
        }
        ReceivedReactiveRequest received = new ReceivedReactiveRequest(exchange.getRequest());
        RequestDecision decision = decider.decide(received, received.contextPath(), earlier);
        return proceed(
                decision.change() == null
                        ? exchange
                        : exchange.mutate()
                                .request(normalized(exchange.getRequest(), decision.change()))
                                .build(),
                chain,
                decision);
    }

    private Mono<Void> proceed(ServerWebExchange exchange, WebFilterChain chain, RequestDecision decision) {
        exchange.getAttributes().put(RequestDecision.ATTRIBUTE, decision);
        Refusal refusal = decision.refusal();
        return refusal == null
                ? chain.filter(exchange)
                : refusals.get().answer(exchange.getRequest(), exchange.getResponse(), refusal);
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
        Map<String, String> changedLines = change.changedLines();
        HttpHeaders headers = new HttpHeaders();
        ReceivedReactiveRequest.forEachName(request.getHeaders(), (name, lines) -> {
            String changed = changedLines.get(name);
            headers.put(name, new ArrayList<>(changed == null ? lines : List.of(changed)));
        });
        ServerHttpRequest decorated = new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return headers;
            }
        };
        return decorated.mutate().build();
    }
}
