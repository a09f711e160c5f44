package io.github.sortprop.spring.internal.servlet.support;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * After a plain {@code startAsync()}, the context hands out the container's bare request and response. Passing it the
 * wrappers instead would change where {@code dispatch()} goes after a forward, so the context is wrapped.
 */
public class AsyncAwareRequest extends HttpServletRequestWrapper {

    final UnaryOperator<ServletRequest> wrapRequest;
    final UnaryOperator<ServletResponse> wrapResponse;
    private volatile @Nullable WrappingAsyncContext latest;

    /** Each operator must give the same result for the same argument, as {@link Wrappers} does. */
    public AsyncAwareRequest(
            HttpServletRequest request,
            UnaryOperator<ServletRequest> wrapRequest,
            UnaryOperator<ServletResponse> wrapResponse) {
        super(request);
        this.wrapRequest = wrapRequest;
        this.wrapResponse = wrapResponse;
    }

    @Override
    public AsyncContext startAsync() {
        return wrap(super.startAsync());
    }

    @Override
    public @Nullable AsyncContext getAsyncContext() {
        AsyncContext context = super.getAsyncContext();
        if (context == null) {
            // MockMvc answers so where a container throws.
            return null;
        }
        WrappingAsyncContext known = latest;
        if (known != null && known.wraps(context)) {
            return known;
        }
        return context.hasOriginalRequestAndResponse() ? wrap(context) : context;
    }

    /** Called before the app completes a context that was started with no arguments. */
    protected void beforeComplete() {}

    private AsyncContext wrap(AsyncContext context) {
        WrappingAsyncContext wrapping = new WrappingAsyncContext(context, this);
        latest = wrapping;
        return wrapping;
    }
}
