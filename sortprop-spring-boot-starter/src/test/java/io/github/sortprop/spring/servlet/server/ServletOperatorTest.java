package io.github.sortprop.spring.servlet.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.servlet.RefusalHandler;
import io.github.sortprop.spring.support.Listener;
import io.github.sortprop.spring.support.OperatorContract;
import io.github.sortprop.testkit.RawResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

class ServletOperatorTest extends OperatorContract {

    ServletOperatorTest() {
        super(App.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/dispatch/forward",
                "/dispatch/send-error",
                "/dispatch/throw",
                "/dispatch/async",
                "/mvc/callable"
            })
    void aRequestPublishesOneEventThroughEveryDispatch(String path) {
        app.get(path, "X-A: 1", "X-A: 1");
        assertThat(heard()).extracting(RepeatedHeadersEvent::path).containsExactly(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "include", "dispatch", "async-then-throw"})
    void aHandlerCannotSendTheRequestOn(String how) {
        RawResponse response = app.get("/hooks/" + how, CONTRADICTION);
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).contains(OWN_400).doesNotContain("secret");
        assertThat(heard()).hasSize(1);
    }

    @Test
    void aHandlerMayUseTheErrorPage() {
        RawResponse response = app.get("/hooks/send-error", CONTRADICTION);
        assertThat(response.status()).isEqualTo(403);
        assertThat(response.body()).contains("\"error\":\"Forbidden\"");
        assertThat(heard()).hasSize(1);
    }

    @Import({ServletApp.class, Listener.class})
    static class App {

        @Bean
        ServletRegistrationBean<HttpServlet> flood() {
            return new ServletRegistrationBean<>(new Silent(), "/flood/*");
        }

        @Bean
        RefusalHandler handler() {
            return (request, response, problem) -> {
                response.setHeader("X-Handler", "ran");
                switch (request.getRequestURI().substring("/hooks/".length())) {
                    case "own-format" -> {
                        response.getWriter()
                                .print(response.getStatus() + " " + problem.getStatus() + " " + problem.getTitle() + " "
                                        + problem.getProperties().get("headers"));
                        response.setStatus(422);
                    }
                    case "exception" -> {
                        response.getWriter().print("half");
                        throw new IOException(request.getHeader("Authorization"));
                    }
                    case "error" -> throw new NoClassDefFoundError("On purpose");
                    case "forward" ->
                        request.getServletContext()
                                .getRequestDispatcher("/lines")
                                .forward(request, response);
                    case "include" -> request.getRequestDispatcher("/lines").include(request, response);
                    case "dispatch" -> request.startAsync().dispatch("/lines");
                    case "async-then-throw" ->
                        throw new IllegalStateException(
                                "Started " + request.startAsync().getTimeout());
                    case "endless" -> {
                        try {
                            for (int part = 0; part < 100_000; part++) {
                                response.getOutputStream().write(new byte[10_000]);
                            }
                        } finally {
                            HANDLER_ENDED.set(true);
                        }
                    }
                    case "send-error" -> response.sendError(403);
                    default -> {}
                }
            };
        }
    }

    private static final class Silent extends HttpServlet {

        private static final long serialVersionUID = 1L;

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) {
            response.setStatus(204);
        }
    }
}
