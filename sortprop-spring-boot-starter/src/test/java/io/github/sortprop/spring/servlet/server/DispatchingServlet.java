package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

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
                AsyncContext context = request.startAsync();
                context.start(() -> answer(context));
            }
            case "/async-context-again" -> {
                request.startAsync();
                answer(request.getAsyncContext());
            }
            case "/async-timeout" -> {
                AsyncContext context = request.startAsync();
                context.setTimeout(1);
                context.addListener(new AnswerOnTimeout());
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
}
