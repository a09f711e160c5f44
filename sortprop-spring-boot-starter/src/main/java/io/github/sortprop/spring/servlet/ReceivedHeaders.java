package io.github.sortprop.spring.servlet;

import io.github.sortprop.Property;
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
     * @param request the current request, wrapped or not. It must not have ended, since containers reuse their requests
     * @return an unmodifiable list of name and value, credentials included
     */
    public static List<Property> of(HttpServletRequest request) {
        return new ReceivedServletRequest(request).linesAsReceived().groupedByName();
    }
}
