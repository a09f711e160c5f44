package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.guard.ExcludedPaths;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;

/** What both filters ask about a dispatch. */
final class Dispatches {

    private Dispatches() {}

    /** Goes by the path that the client sent, on an error page too. */
    static boolean isExcluded(HttpServletRequest request, ExcludedPaths excluded) {
        String path = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                ? failed
                : request.getRequestURI();
        return excluded.contains(path, request.getContextPath());
    }
}
