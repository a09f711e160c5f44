package io.github.sortprop.spring.internal.reactive;

import io.github.sortprop.spring.internal.decision.RequestDecision;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Moves the decision into the exchange, which does not exist yet when it is made. */
final class DecisionAttributeFilter implements WebFilter, PriorityOrdered {

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        RequestDecision hooks = new ReceivedReactiveRequest(exchange.getRequest()).hooksDecision();
        if (hooks != null) {
            exchange.getAttributes().put(RequestDecision.ATTRIBUTE, hooks);
            return chain.filter(exchange);
        }
        return Mono.deferContextual(context -> {
            context.getOrEmpty(RequestDecision.class)
                    .ifPresent(decision -> exchange.getAttributes().put(RequestDecision.ATTRIBUTE, decision));
            return chain.filter(exchange);
        });
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
