package io.github.sortprop.spring.internal.servlet.support;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/** The container's context, but for the request and the response that it and its events hand out. */
final class WrappingAsyncContext implements AsyncContext {

    private final AsyncContext context;
    private final AsyncAwareRequest owner;

    WrappingAsyncContext(AsyncContext context, AsyncAwareRequest owner) {
        this.context = context;
        this.owner = owner;
    }

    boolean wraps(AsyncContext other) {
        return context.equals(other);
    }

    @Override
    public ServletRequest getRequest() {
        return owner.wrapRequest.apply(context.getRequest());
    }

    @Override
    public ServletResponse getResponse() {
        return owner.wrapResponse.apply(context.getResponse());
    }

    @Override
    public void addListener(AsyncListener listener) {
        context.addListener(new Listener(listener));
    }

    @Override
    public void addListener(AsyncListener listener, ServletRequest request, ServletResponse response) {
        context.addListener(new Listener(listener), request, response);
    }

    @Override
    public boolean hasOriginalRequestAndResponse() {
        return context.hasOriginalRequestAndResponse();
    }

    @Override
    public void dispatch() {
        context.dispatch();
    }

    @Override
    public void dispatch(String path) {
        context.dispatch(path);
    }

    @Override
    public void dispatch(ServletContext servletContext, String path) {
        context.dispatch(servletContext, path);
    }

    @Override
    public void complete() {
        owner.beforeComplete();
        context.complete();
    }

    @Override
    public void start(Runnable run) {
        context.start(run);
    }

    @Override
    public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
        return context.createListener(type);
    }

    @Override
    public void setTimeout(long timeout) {
        context.setTimeout(timeout);
    }

    @Override
    public long getTimeout() {
        return context.getTimeout();
    }

    private final class Listener implements AsyncListener {

        private final AsyncListener listener;

        Listener(AsyncListener listener) {
            this.listener = listener;
        }

        @Override
        public void onComplete(AsyncEvent event) throws IOException {
            listener.onComplete(wrapped(event));
        }

        @Override
        public void onTimeout(AsyncEvent event) throws IOException {
            listener.onTimeout(wrapped(event));
        }

        @Override
        public void onError(AsyncEvent event) throws IOException {
            listener.onError(wrapped(event));
        }

        @Override
        public void onStartAsync(AsyncEvent event) throws IOException {
            listener.onStartAsync(wrapped(event));
        }

        private AsyncEvent wrapped(AsyncEvent event) {
            return new AsyncEvent(
                    wraps(event.getAsyncContext())
                            ? WrappingAsyncContext.this
                            : new WrappingAsyncContext(event.getAsyncContext(), owner),
                    owner.wrapRequest.apply(event.getSuppliedRequest()),
                    owner.wrapResponse.apply(event.getSuppliedResponse()),
                    event.getThrowable());
        }
    }
}
