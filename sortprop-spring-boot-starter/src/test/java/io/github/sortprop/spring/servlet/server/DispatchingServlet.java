package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Takes a request through each kind of dispatch, to a place that answers with the lines that it sees. */
class DispatchingServlet extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.ASYNC
                || request.getDispatcherType() == DispatcherType.INCLUDE) {
            response.getOutputStream()
                    .print("Dispatched-To: " + request.getPathInfo() + "\n" + EchoController.lines(request));
            return;
        }
        switch (request.getPathInfo()) {
            case "/forward" -> request.getRequestDispatcher("/lines").forward(request, response);
            case "/forward-form" ->
                request.getRequestDispatcher("/form?a=forwarded").forward(request, response);
            case "/include" ->
                request.getRequestDispatcher("/dispatch/included").include(request, response);
            case "/send-error" -> response.sendError(503);
            case "/throw" -> throw new IllegalStateException("On purpose");
            case "/async" -> request.startAsync().dispatch();
            case "/async-with-wrappers" -> request.startAsync(request, response).dispatch();
            case "/forward-then-async" ->
                request.getRequestDispatcher("/dispatch/async").forward(request, response);
            case "/async-context" -> {
                AsyncContext context = request.startAsync(request, response);
                context.start(() -> answer(context));
            }
            case "/async-context-again" -> {
                request.startAsync(request, response);
                answer(request.getAsyncContext());
            }
            case "/async-timeout" -> {
                AsyncContext context = request.startAsync(request, response);
                context.setTimeout(50);
                context.addListener(new AnswerOnTimeout());
            }
            case "/read-eager", "/read-lazy" -> {
                AsyncContext context = request.startAsync();
                request.getInputStream()
                        .setReadListener(new EchoWhenRead(
                                context,
                                request.getInputStream(),
                                request.getPathInfo().endsWith("lazy")));
            }
            default -> throw new AssertionError(request.getPathInfo());
        }
    }

    private static void answer(AsyncContext context) {
        try {
            context.getResponse()
                    .getOutputStream()
                    .write(EchoController.lines(context.getRequest()).getBytes(UTF_8));
            context.complete();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class AnswerOnTimeout implements AsyncListener {

        @Override
        public void onTimeout(AsyncEvent event) {
            answer(event.getAsyncContext());
        }

        @Override
        public void onComplete(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }

    /** A lazy one reads on another thread, after its callback has returned. */
    private static final class EchoWhenRead implements ReadListener {

        private final AsyncContext context;
        private final ServletInputStream in;
        private final boolean lazy;
        private final StringBuilder body = new StringBuilder();

        EchoWhenRead(AsyncContext context, ServletInputStream in, boolean lazy) {
            this.context = context;
            this.in = in;
            this.lazy = lazy;
        }

        @Override
        public void onDataAvailable() {
            if (lazy) {
                CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(this::read);
            } else {
                read();
            }
        }

        private synchronized void read() {
            try {
                for (int turns = 0; in.isReady(); turns++) {
                    int next = in.read();
                    if (turns > 1000) {
                        body.append(" and no end");
                        return;
                    }
                    if (next >= 0) {
                        body.append((char) next);
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public synchronized void onAllDataRead() throws IOException {
            context.getResponse().getWriter().print(body);
            context.complete();
        }

        @Override
        public void onError(Throwable cause) {
            context.complete();
        }
    }
}
