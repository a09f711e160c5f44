package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.FailureLog;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.servlet.RefusalHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Answers a refused request, through the app's handler if it has one. */
final class ServletRefusalWriter {

    private static final String ANSWERED = ServletRefusalWriter.class.getName() + ".ANSWERED";

    private final FailureLog failures = new FailureLog();
    private final @Nullable RefusalHandler handler;
    private final RefusalFilters filters;

    ServletRefusalWriter(@Nullable RefusalHandler handler, RefusalFilters filters) {
        this.handler = handler;
        this.filters = filters;
    }

    void answer(HttpServletRequest request, HttpServletResponse response, Refusal refusal)
            throws IOException, ServletException {
        // Any later dispatch is the handler's attempt to send the request on.
        if (request.getDispatcherType() == DispatcherType.ASYNC) {
            replace(response, refusal);
            return;
        }
        // But for a forward that comes first, as the one to a container's login page does.
        if (request.getDispatcherType() == DispatcherType.INCLUDE
                || (request.getDispatcherType() == DispatcherType.FORWARD && request.getAttribute(ANSWERED) != null)) {
            throw new IllegalStateException(
                    "A refused request cannot be forwarded or included. Write the response in the RefusalHandler, or call sendError.");
        }
        request.setAttribute(ANSWERED, true);
        filters.around(request, response, (same, filtered) -> handle(request, (HttpServletResponse) filtered, refusal));
    }

    private void handle(HttpServletRequest request, HttpServletResponse response, Refusal refusal) throws IOException {
        if (handler == null) {
            write(response, refusal);
            return;
        }
        try {
            response.setStatus(Refusal.STATUS);
            handler.refuse(request, response, refusal.problem());
        } catch (Throwable failure) {
            if (!(response.isCommitted() && FailureLog.isOfTheConnection(failure))) {
                failures.warn("The RefusalHandler failed. The request stays refused.", failure);
            }
            replace(response, refusal);
            if (request.isAsyncStarted()) {
                request.getAsyncContext().complete();
            }
        }
    }

    private static void replace(HttpServletResponse response, Refusal refusal) throws IOException {
        if (!response.isCommitted()) {
            response.reset();
            write(response, refusal);
        }
    }

    /** Not {@code sendError}: that would run the app's error page and its filters on the contradiction. */
    private static void write(HttpServletResponse response, Refusal refusal) throws IOException {
        byte[] body = refusal.body();
        response.setStatus(Refusal.STATUS);
        response.setContentType(Refusal.CONTENT_TYPE);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
