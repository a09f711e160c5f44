package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.decision.ReceivedRequest;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.servlet.response.NormalizingServletResponse;
import io.github.sortprop.spring.internal.servlet.response.WrittenHeaders;
import io.github.sortprop.spring.internal.servlet.support.AsyncAwareRequest;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Puts a {@link NormalizingServletResponse} under every other filter, on each dispatch. */
public final class ResponseHeaderFilter implements Filter {

    private static final String WRITTEN = ResponseHeaderFilter.class.getName() + ".WRITTEN";
    private static final String EXCLUDED = "excluded";

    private final ResponseDecider decider;

    public ResponseHeaderFilter(ResponseDecider decider) {
        this.decider = decider;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http) || !(stateOf(http) instanceof WrittenHeaders written)) {
            chain.doFilter(request, response);
            return;
        }
        UnaryOperator<ServletResponse> wrap = bare -> NormalizingServletResponse.over(bare, written);
        written.startDispatch();
        try {
            // The request is wrapped only to reach the response of its async context. Report mode leaves it as it is.
            chain.doFilter(
                    decider.mayChangeLines() ? new AsyncAwareRequest(http, UnaryOperator.identity(), wrap) : http,
                    wrap.apply(response));
        } finally {
            written.endDispatch();
        }
    }

    private Object stateOf(HttpServletRequest request) {
        Object state = request.getAttribute(WRITTEN);
        if (state == null) {
            ReceivedRequest received = new ReceivedServletRequest(request);
            state = decider.excludes(received, request.getContextPath())
                    ? EXCLUDED
                    : new WrittenHeaders(decider, received);
            request.setAttribute(WRITTEN, state);
        }
        return state;
    }
}
