package io.github.sortprop.spring.internal.server.netty;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.netty.handler.codec.http.HttpHeaders;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries a request's decision, since a channel may hold several pipelined requests at once. The
 * names of a request that changed are put in order when someone lists them.
 */
final class DecidedHeaders extends ForwardingHeaders {

    private final RequestDecision decision;

    DecidedHeaders(RequestDecision decision, HttpHeaders own) {
        super(own);
        this.decision = decision;
    }

    /** With the names in order, only the joined cookies can be left to show. */
    RequestDecision decision() {
        return decision.change() == null || !decision.linesLeftByHook().isEmpty()
                ? decision
                : new RequestDecision(
                        decision.received(), null, decision.refusal(), decision.reported(), decision.provisional());
    }

    @Override
    public Set<String> names() {
        NormalizedHeaders change = decision.change();
        if (change == null) {
            return own.names();
        }
        // An edit has moved its name to the end, so the received lines give the order.
        List<String> names = new ArrayList<>();
        for (int line = 0; line < decision.received().size(); line++) {
            names.add(decision.received().name(line).toString());
        }
        names.removeIf(name -> !own.contains(name));
        names.addAll(own.names());
        return new LinkedHashSet<>(change.inStrategyOrder(names));
    }

    @Override
    public List<Map.Entry<String, String>> entries() {
        return decision.change() == null
                ? own.entries()
                : names().stream()
                        .flatMap(name -> own.getAll(name).stream().map(value -> Map.entry(name, value)))
                        .toList();
    }

    @Override
    @SuppressWarnings("deprecation") // Netty deprecates it, but leaves it abstract.
    public Iterator<Map.Entry<String, String>> iterator() {
        return entries().iterator();
    }
}
