package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.Property;
import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.guard.HeaderGuard;
import io.github.sortprop.spring.internal.guard.Refusal;
import io.github.sortprop.spring.internal.servlet.body.Container;
import io.github.sortprop.spring.internal.servlet.body.RetypedBody;
import io.github.sortprop.spring.internal.servlet.request.RequestView;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Judges a request once, then refuses it or shows the app its normalized view. Async and error dispatches may bring the
 * container's bare request again, so the result waits in an attribute. A clean request needs none.
 */
public final class RequestHeaderFilter implements Filter {

    private static final String JUDGED = RequestHeaderFilter.class.getName() + ".JUDGED";
    private static final String LEFT_ALONE = "left alone";

    private final HeaderGuard guard;
    private final Map<Container, Container.FormLimits> formLimits;

    public RequestHeaderFilter(HeaderGuard guard, Map<Container, Container.FormLimits> formLimits) {
        this.guard = guard;
        this.formLimits = formLimits;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DispatcherType dispatch = request.getDispatcherType();
        Object judged = dispatch == DispatcherType.REQUEST ? null : request.getAttribute(JUDGED);
        if (judged instanceof RequestView view) {
            chain.doFilter(view.over(request), response);
        } else if (judged == null
                && dispatch != DispatcherType.ASYNC
                && request instanceof HttpServletRequest http
                && !HeaderLines.areClean(http, guard.normalizer())) {
            judge(http, (HttpServletResponse) response, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    private void judge(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        request.setAttribute(JUDGED, LEFT_ALONE);
        if (Dispatches.isExcluded(request, guard.excludedPaths())) {
            chain.doFilter(request, response);
            return;
        }
        List<Property> received = HeaderLines.read(request);
        NormalizedHeaders result = guard.normalizer().normalize(received);
        RetypedBody body = RetypedBody.of(request, received, result, formLimits);

        // An error that arose ahead of this filter keeps its own status.
        boolean mayRefuse = request.getDispatcherType() != DispatcherType.ERROR;
        boolean contradicts = mayRefuse && !result.rejectedNames().isEmpty();
        boolean unreadable = mayRefuse
                && !contradicts
                && body != null
                && !(guard.enforcing() ? body.secure(request) : body.seemsReadable(request));
        report(result, mayRefuse, unreadable);

        if (guard.enforcing() && (contradicts || unreadable)) {
            refuse(response, contradicts ? Refusal.contradiction(result.rejectedNames()) : Refusal.unreadableBody());
        } else if (guard.enforcing() && result.changed()) {
            RequestView view = new RequestView(result, body);
            request.setAttribute(JUDGED, view);
            chain.doFilter(view.over(request), response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private void report(NormalizedHeaders result, boolean mayRefuse, boolean unreadable) {
        for (HeaderEvent event : result.events()) {
            if (unreadable && RetypedBody.isAboutContentType(event)) {
                guard.reporter()
                        .report(
                                new HeaderEvent(event.name(), event.rule(), event.policy(), HeaderOutcome.REJECTED),
                                true);
            } else if (mayRefuse || event.outcome() != HeaderOutcome.REJECTED) {
                guard.report(event);
            }
        }
    }

    /** Not {@code sendError}: that would run the app's error page and its filters on the contradiction. */
    private static void refuse(HttpServletResponse response, byte[] body) throws IOException {
        response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
        response.setContentType(Refusal.CONTENT_TYPE);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
