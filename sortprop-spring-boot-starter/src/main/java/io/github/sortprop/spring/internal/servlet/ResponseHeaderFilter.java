package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.guard.ResponseGuard;
import io.github.sortprop.spring.internal.guard.ResponseWatch;
import io.github.sortprop.spring.internal.servlet.response.NormalizingResponse;
import io.github.sortprop.spring.internal.servlet.response.ResponseLedger;
import io.github.sortprop.spring.internal.servlet.support.AsyncAwareRequest;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Puts a {@link NormalizingResponse} under every other filter, on each dispatch. */
public final class ResponseHeaderFilter implements Filter {

    private static final String LEDGER = ResponseHeaderFilter.class.getName() + ".LEDGER";
    private static final String EXCLUDED = "excluded";

    private final ResponseGuard guard;

    public ResponseHeaderFilter(ResponseGuard guard) {
        this.guard = guard;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http) || !(stateOf(http) instanceof ResponseLedger ledger)) {
            chain.doFilter(request, response);
            return;
        }
        UnaryOperator<ServletResponse> wrap = bare -> NormalizingResponse.over(bare, ledger);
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
            ResponseWatch watch = guard.watch(new ServletIncoming(request));
            state = watch == null ? EXCLUDED : new ResponseLedger(watch);
            request.setAttribute(LEDGER, state);
        }
        return state;
    }
}
