package io.github.sortprop.spring.servlet;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.ServletContainers;
import io.github.sortprop.spring.internal.servlet.ReceivedServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;

/** A servlet request's header lines before normalization, for audit and for checking signatures. */
public final class ReceivedHeaders {

    private ReceivedHeaders() {}

    /**
     * Gives the lines as the container received them, whatever sortprop and other filters show. One name's lines are
     * together and in the order sent; the order and the case of the names are the container's.
     *
     * @param request the current request, wrapped or not
     * @return an unmodifiable list of name and value, credentials included
     */
    public static List<Property> of(HttpServletRequest request) {
        List<Property> beforeTheHook = request.getAttribute(HookContext.VERDICT) instanceof RequestDecision verdict
                ? verdict.received()
                : null;
        if (beforeTheHook != null) {
            return beforeTheHook;
        }
        return List.copyOf(ReceivedServletRequest.read(
                ServletContainers.innermost(request) instanceof HttpServletRequest received ? received : request));
    }
}
