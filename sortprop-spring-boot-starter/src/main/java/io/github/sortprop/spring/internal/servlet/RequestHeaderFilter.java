package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.servlet.body.RetypedBody;
import io.github.sortprop.spring.internal.servlet.request.RequestView;
import io.github.sortprop.spring.servlet.RefusalHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;

/**
 * Carries out a hook's verdict. Where no hook ran it has the request judged, and shows the app a normalized view. Async
 * and error dispatches may bring the container's bare request again, so the result waits in an attribute.
 */
public final class RequestHeaderFilter implements Filter {

    private static final String JUDGED = RequestHeaderFilter.class.getName() + ".JUDGED";

    private record Judged(RequestDecision verdict, @Nullable RequestView view) {}

    private final RequestDecider guard;
    private final ServletRefusalWriter refusals;
    private final Environment environment;

    public RequestHeaderFilter(RequestDecider guard, ObjectProvider<RefusalHandler> handlers, Environment environment) {
        refusals = new ServletRefusalWriter(handlers);
        this.guard = guard;
        this.environment = environment;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Judged judged = request instanceof HttpServletRequest http ? judged(http) : null;
        if (judged == null) {
            chain.doFilter(request, response);
            return;
        }
        ServletRequest shown = judged.view == null ? request : judged.view.over(request);
        Refusal refusal = judged.verdict.refusal();
        if (refusal != null && !isOnAnErrorPage(request)) {
            refusals.answer(
                    (HttpServletRequest) shown,
                    (HttpServletResponse) response,
                    refusal,
                    Objects.requireNonNull(judged.verdict.received()));
        } else {
            chain.doFilter(shown, response);
        }
    }

    /** Returns null for a request that goes on as it is. */
    private @Nullable Judged judged(HttpServletRequest request) throws IOException {
        DispatcherType dispatch = request.getDispatcherType();
        if (dispatch != DispatcherType.REQUEST && request.getAttribute(JUDGED) instanceof Judged earlier) {
            return earlier;
        }
        if (request.getAttribute(HookContext.VERDICT) instanceof RequestDecision waiting) {
            // The hook has written the lines already.
            return waiting.refusal() == null ? null : new Judged(waiting, null);
        }
        return dispatch == DispatcherType.REQUEST || dispatch == DispatcherType.ERROR ? judge(request) : null;
    }

    private @Nullable Judged judge(HttpServletRequest request) throws IOException {
        WithBody incoming = new WithBody(request);
        RequestDecision verdict;
        try {
            verdict = guard.judge(incoming);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (verdict.isClean()) {
            return null;
        }
        NormalizedHeaders change = verdict.change();
        Judged judged = new Judged(verdict, change == null ? null : new RequestView(change, incoming.body));
        request.setAttribute(JUDGED, judged);
        return judged;
    }

    /** An error page may forward to its view. */
    private static boolean isOnAnErrorPage(ServletRequest request) {
        return request.getDispatcherType() == DispatcherType.ERROR
                || (request.getDispatcherType() != DispatcherType.REQUEST
                        && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) != null);
    }

    private final class WithBody extends ReceivedServletRequest {

        private @Nullable RetypedBody body;

        WithBody(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable Refusal retype(String own, String normalized, BodyCheck check) {
            body = new RetypedBody(request, own, normalized, environment);
            try {
                return switch (check) {
                    case NONE -> null;
                    case PREDICT -> body.predictLoss(request);
                    case SECURE -> body.secure(request);
                };
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
