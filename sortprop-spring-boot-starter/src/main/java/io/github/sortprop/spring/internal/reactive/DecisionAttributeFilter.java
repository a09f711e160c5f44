package io.github.sortprop.spring.internal.reactive;

import org.springframework.core.PriorityOrdered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Moves the received lines into the exchange, which does not exist yet when they are read. */
final class DecisionAttributeFilter implements WebFilter, PriorityOrdered {

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return Mono.deferContextual(context -> {
            context.getOrEmpty(ReceivedLines.class)
                    .ifPresent(lines -> exchange.getAttributes().put(ReceivedLines.ATTRIBUTE, lines));
            return chain.filter(exchange);
        });
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
