package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.decision.ResponseWatch;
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

    private static final String LEDGER = ResponseHeaderFilter.class.getName() + ".LEDGER";
    private static final String EXCLUDED = "excluded";

    private final ResponseDecider guard;

    public ResponseHeaderFilter(ResponseDecider guard) {
        this.guard = guard;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http) || !(stateOf(http) instanceof WrittenHeaders ledger)) {
            chain.doFilter(request, response);
            return;
        }
        UnaryOperator<ServletResponse> wrap = bare -> NormalizingServletResponse.over(bare, ledger);
        ledger.startDispatch();
        try {
            // The request is wrapped only to reach the response of its async context. Report mode leaves it as it is.
            chain.doFilter(
                    ledger.mayChangeLines() ? new AsyncAwareRequest(http, UnaryOperator.identity(), wrap) : http,
                    wrap.apply(response));
        } finally {
            ledger.endDispatch();
        }
    }

    private Object stateOf(HttpServletRequest request) {
        Object state = request.getAttribute(LEDGER);
        if (state == null) {
            ResponseWatch watch = guard.watch(new ReceivedServletRequest(request));
            state = watch == null ? EXCLUDED : new WrittenHeaders(watch);
            request.setAttribute(LEDGER, state);
        }
        return state;
    }
}
