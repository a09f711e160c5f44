package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Reports and carries out the decision about a WebFlux request, at two places. Around the app's {@code HttpHandler} it is
 * ahead of the forwarded-header transformer. As the first filter it moves the decision into the exchange, has the last word
 * on an exclusion, and does all of the work for a handler that no server of Boot's runs, such as a test slice's.
 */
final class ReactiveRequestHeaders implements WebFilter, PriorityOrdered {
    private final RequestDecider decider;
    private final NativeForwarding forwarding;
    private final Supplier<ReactiveRefusalWriter> refusals;
    private final ReactiveRefusalObserver observer;

    /** The writer is looked up late, since the app's handler may need a bean that needs the filters. */
    ReactiveRequestHeaders(
            RequestDecider decider,
            NativeForwarding forwarding,
            Supplier<ReactiveRefusalWriter> refusals,
            ReactiveRefusalObserver observer) {
        this.decider = decider;
        this.forwarding = forwarding;
        this.refusals = SingletonSupplier.of(refusals);
        this.observer = observer;
    }

    /** The next handler is told the decision, so that the response can meet the same rules. */
    HttpHandler around(Function<RequestDecision, HttpHandler> next, String basePath) {
        return (request, response) -> {
            ReceivedReactiveRequest received = new ReceivedReactiveRequest(request);
            RequestDecision decision = review(received, basePath, received.hooksDecision());
            ServerHttpRequest shown = normalized(request, decision.change());
            Refusal refusal = decision.refusal();
            Mono<Void> answer = refusal == null
                    ? next.apply(decision).handle(shown, response)
                    : observer.observe(shown, response, () -> refusals.get().answer(shown, response, refusal));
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
        if (outer != null && !outer.isExcluded()) {
            exchange.getAttributes().put(RequestDecision.ATTRIBUTE, outer);
            return chain.filter(exchange);
        }
        ReceivedReactiveRequest received = new ReceivedReactiveRequest(exchange.getRequest());
        // The first decision has the lines as they came.
        RequestDecision hooks = received.hooksDecision();
        RequestDecision first = hooks != null ? hooks : outer;
        RequestDecision decision = review(received, "", first);
        exchange.getAttributes().put(RequestDecision.ATTRIBUTE, first != null ? first : decision);
        ServerHttpRequest shown = normalized(exchange.getRequest(), decision.change());
        Refusal refusal = decision.refusal();
        if (refusal != null) {
            return refusals.get().answer(shown, exchange.getResponse(), refusal);
        }
        return chain.filter(
                decision.change() == null
                        ? exchange
                        : exchange.mutate().request(shown).build());
    }

    private RequestDecision review(
            ReceivedReactiveRequest received, String basePath, @Nullable RequestDecision earlier) {
        RequestDecision decision = decider.review(received, received.contextPath() + basePath, earlier);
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
