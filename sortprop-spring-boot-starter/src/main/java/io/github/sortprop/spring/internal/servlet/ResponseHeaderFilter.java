package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.ResponseDecider;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;

/** Puts a {@link NormalizingServletResponse} under every other filter, on each dispatch. */
public record ResponseHeaderFilter(RequestDecider requests) implements Filter {

    private static final String STATE = ResponseHeaderFilter.class.getName();
    private static final String EXCLUDED = "excluded";

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http) || !(stateOf(http) instanceof WrittenHeaders written)) {
            chain.doFilter(request, response);
            return;
        }
        written.startDispatch();
        try {
            chain.doFilter(request, NormalizingServletResponse.over(response, written));
        } finally {
            written.endDispatch();
        }
    }

    /** It lasts through all of the request's dispatches. */
    private Object stateOf(HttpServletRequest request) {
        Object state = request.getAttribute(STATE);
        if (state == null) {
            ReceivedServletRequest received = new ReceivedServletRequest(request);
            ResponseDecider decider =
                    requests.forResponseTo(received, request.getContextPath(), received.hooksDecision());
            state = decider == null ? EXCLUDED : new WrittenHeaders(decider);
            request.setAttribute(STATE, state);
        }
        return state;
    }
}
