package io.github.sortprop.spring.reactive;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.reactive.ReceivedReactiveRequest;
import java.util.List;
import org.springframework.web.server.ServerWebExchange;

/** A WebFlux request's header lines before normalization, for audit and for checking signatures. */
public final class ReactiveReceivedHeaders {

    private ReactiveReceivedHeaders() {}

    /**
     * Gives the lines as the server received them. One name's lines are together and in the order sent; the order and
     * the case of the names are the server's. With both directions off, these are the request's current lines.
     *
     * @param exchange the current exchange, mutated or not
     * @return an unmodifiable list of name and value, credentials included
     */
    public static List<Property> of(ServerWebExchange exchange) {
        ReceivedReactiveRequest request = new ReceivedReactiveRequest(exchange.getRequest());
        // An app's own HttpHandler may lack the filter that sets the attribute.
        RequestDecision decision = exchange.getAttribute(RequestDecision.ATTRIBUTE) instanceof RequestDecision own
                ? own
                : request.hooksDecision();
        return (decision != null ? decision.lines() : request.lines()).groupedByName();
    }
}
