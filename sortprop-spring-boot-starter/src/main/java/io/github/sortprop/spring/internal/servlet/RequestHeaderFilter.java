package io.github.sortprop.spring.internal.servlet;

import static org.springframework.http.HttpHeaders.CONTENT_TYPE;

import io.github.sortprop.http.NormalizedHeaders;
import io.github.sortprop.spring.internal.decision.Refusal;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.decision.RequestDecision;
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
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/**
 * Carries out a hook's decision. Where no hook ran it asks for one, and shows the app a normalized view. Async and error
 * dispatches may bring the container's bare request again, so that view waits in an attribute.
 */
final class RequestHeaderFilter implements Filter {

    private static final String VIEW = RequestView.class.getName();

    private final RequestDecider decider;
    private final Supplier<ServletRefusalWriter> refusals;
    private final Environment environment;

    /** Filters are created early, so the writer, which needs a bean of the app's, is looked up late. */
    RequestHeaderFilter(RequestDecider decider, Supplier<ServletRefusalWriter> refusals, Environment environment) {
        this.decider = decider;
        this.refusals = SingletonSupplier.of(refusals);
        this.environment = environment;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        WithBody received = request instanceof HttpServletRequest http ? new WithBody(http) : null;
        RequestView view = received == null ? null : viewOf(received);
        if (received == null || view == null) {
            chain.doFilter(request, response);
            return;
        }
        ServletRequest shown = view.over(request);
        Refusal refusal = view.refusal();
        if (refusal != null && received.mayBeRefused()) {
            refusals.get().answer((HttpServletRequest) shown, (HttpServletResponse) response, refusal);
        } else {
            chain.doFilter(shown, response);
        }
    }

    private @Nullable RequestView viewOf(WithBody received) throws IOException {
        DispatcherType dispatch = received.request.getDispatcherType();
        if (dispatch != DispatcherType.REQUEST && received.request.getAttribute(VIEW) instanceof RequestView earlier) {
            return earlier;
        }
        RequestDecision hooks = received.hooksDecision();
        RequestView view;
        if (hooks != null && !hooks.provisional()) {
            if (hooks.refusal() == null) {
                return null;
            }
            view = new RequestView(hooks.refusal(), Map.of(), null);
        } else if (dispatch == DispatcherType.INCLUDE) {
            return null;
        } else {
            // Any other dispatch may be the first: a container's login forwards before any filter has run.
            view = received.decide(hooks);
        }
        received.request.setAttribute(VIEW, view);
        return view;
    }

    private final class WithBody extends ReceivedServletRequest {

        private @Nullable RetypedBody body;

        WithBody(HttpServletRequest request) {
            super(request);
        }

        RequestView decide(@Nullable RequestDecision hooks) throws IOException {
            RequestDecision decision;
            try {
                decision = decider.decide(this, request.getContextPath(), hooks);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            NormalizedHeaders change = decision.change();
            Map<String, String> changed = change == null ? Map.of() : change.changedLines();
            String contentType = changed.get(CONTENT_TYPE);
            return new RequestView(
                    decision.refusal(), changed, contentType == null || isRead(contentType) ? null : body(contentType));
        }

        @Override
        public @Nullable Refusal checkBody(String contentType, boolean enforcing) {
            if (isRead(contentType)) {
                return null;
            }
            try {
                return enforcing
                        ? body(contentType).prepare(request)
                        : body(contentType).predictLoss(request);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Whether the container goes by this type anyway, as it does by the first of several lines. */
        private boolean isRead(String contentType) {
            return contentType.equals(request.getHeader(CONTENT_TYPE));
        }

        private RetypedBody body(String contentType) {
            if (body == null) {
                body = new RetypedBody(request, contentType, environment);
            }
            return body;
        }
    }
}
