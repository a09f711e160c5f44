package io.github.sortprop.spring.internal.servlet;

import io.github.sortprop.spring.internal.decision.ResponseDecider;
import io.github.sortprop.spring.internal.decision.ResponseDeciderFactory;
import io.github.sortprop.spring.internal.servlet.response.NormalizingServletResponse;
import io.github.sortprop.spring.internal.servlet.response.WrittenHeaders;
import io.github.sortprop.spring.internal.servlet.support.AsyncAwareRequest;
import io.github.sortprop.spring.internal.servlet.support.Wrappers;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.web.util.WebUtils;

/** Puts a {@link NormalizingServletResponse} under every other filter, on each dispatch. */
public final class ResponseHeaderFilter implements Filter {

    private static final String STATE = ResponseHeaderFilter.class.getName();
    private static final String EXCLUDED = "excluded";

    private final ResponseDeciderFactory deciders;

    public ResponseHeaderFilter(ResponseDeciderFactory deciders) {
        this.deciders = deciders;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http) || !(stateOf(http) instanceof Watched watched)) {
            chain.doFilter(request, response);
            return;
        }
        watched.written.startDispatch();
        try {
            chain.doFilter(watched.requests.apply(request), watched.responses.apply(response));
        } finally {
            watched.written.endDispatch();
        }
    }

    private Object stateOf(HttpServletRequest request) {
        Object state = request.getAttribute(STATE);
        if (state == null) {
            ReceivedServletRequest received = new ReceivedServletRequest(request);
            ResponseDecider decider = deciders.create(received, request.getContextPath(), received.hooksDecision());
            state = decider == null ? EXCLUDED : new Watched(new WrittenHeaders(decider, received));
            request.setAttribute(STATE, state);
        }
        return state;
    }

    /** One response, through all of its dispatches. */
    private static final class Watched {
        private final WrittenHeaders written;
        private final Wrappers<ServletResponse> responses;
        private final Wrappers<ServletRequest> requests = new Wrappers<>(this::wrap);

        Watched(WrittenHeaders written) {
            this.written = written;
            responses = new Wrappers<>(response -> NormalizingServletResponse.over(response, written));
        }

        private ServletRequest wrap(ServletRequest request) {
            return request instanceof HttpServletRequest http
                            && WebUtils.getNativeRequest(request, WatchedRequest.class) == null
                    ? new WatchedRequest(http, this)
                    : request;
        }
    }

    /** The request is wrapped only to reach the response of its async context. */
    private static final class WatchedRequest extends AsyncAwareRequest {
        private final WrittenHeaders written;

        WatchedRequest(HttpServletRequest request, Watched watched) {
            super(request, watched.requests, watched.responses);
            written = watched.written;
        }

        @Override
        protected void beforeComplete() {
            written.beforeCommit();
        }
    }
}
