package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sortprop.spring.twin.Witness;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.io.AbstractResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;
import org.springframework.web.socket.handler.TextWebSocketHandler;

/** One handler of each kind. Each tells the witness what it reads, and takes the witness's steps before it answers. */
@EnableAutoConfiguration
@EnableWebSocket
@RestController
class ServletTwinApp implements WebSocketConfigurer {
    /** Long enough to be compressed. */
    static final String TEXT = "5 € ".repeat(600);

    static final List<String> OF_THE_SERVLET = List.of(
            "plain",
            "streaming",
            "async",
            "async-empty",
            "async-bare",
            "dispatch",
            "forward",
            "include",
            "redirect",
            "error",
            "throw",
            "empty");
    static final List<String> OF_SPRING = List.of("callable", "events", "file");

    private static final String AFTER_DISPATCH = "afterDispatch";

    private final Witness witness = new Witness();

    @Bean
    Witness witness() {
        return witness;
    }

    @Bean
    Filter attendant() {
        return (request, response, chain) -> {
            String path = ((HttpServletRequest) request).getRequestURI();
            if (path.equals("/ping")) {
                return;
            }
            witness.opens();
            try {
                witness.sees("reached", () -> path);
                if (path.endsWith("/socket")) {
                    attend((HttpServletRequest) request, (HttpServletResponse) response);
                }
                chain.doFilter(request, response);
            } finally {
                witness.closes();
            }
        };
    }

    /** Spring's observation filter fails at random if another thread completes the request before it has returned. */
    @Bean
    FilterRegistrationBean<Filter> starter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            chain.doFilter(request, response);
            if (request.getAttribute(AFTER_DISPATCH) instanceof Runnable start) {
                start.run();
            }
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    @Bean
    ServletRegistrationBean<HttpServlet> handlers() {
        ServletRegistrationBean<HttpServlet> registration = new ServletRegistrationBean<>(
                new Handlers(),
                OF_THE_SERVLET.stream().map(kind -> "/twin/" + kind).toArray(String[]::new));
        registration.setMultipartConfig(new MultipartConfigElement(""));
        return registration;
    }

    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        registry.addHandler(
                new TextWebSocketHandler() {
                    @Override
                    protected void handleTextMessage(WebSocketSession session, TextMessage message) throws IOException {
                        session.sendMessage(message);
                    }
                },
                "/twin/socket");
    }

    @RequestMapping("/twin/callable")
    Callable<String> callable(HttpServletRequest request, HttpServletResponse response) {
        attend(request, response);
        return () -> TEXT;
    }

    @RequestMapping("/twin/events")
    SseEmitter events(HttpServletRequest request, HttpServletResponse response) throws IOException {
        attend(request, response);
        SseEmitter emitter = new SseEmitter();
        emitter.send("one");
        emitter.send("two");
        emitter.complete();
        return emitter;
    }

    @RequestMapping("/twin/file")
    Resource file(HttpServletRequest request, HttpServletResponse response) {
        attend(request, response);
        return new ClassPathResource("cases/responses.txt");
    }

    /** Spring reads it to the end for its length, unless the response shows a {@code Transfer-Encoding}. */
    @RequestMapping("/twin/once")
    ResponseEntity<Resource> once(HttpServletRequest request, HttpServletResponse response) {
        attend(request, response);
        InputStream content = new ByteArrayInputStream(TEXT.getBytes(UTF_8));
        return ResponseEntity.ok(new AbstractResource() {
            @Override
            public String getDescription() {
                return "a stream";
            }

            @Override
            public InputStream getInputStream() {
                return content;
            }
        });
    }

    private void attend(HttpServletRequest request, HttpServletResponse response) {
        ServletProbe.read(request, witness);
        ServletProbe.write(response, witness);
    }

    private final class Handlers extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response)
                throws IOException, ServletException {
            String kind =
                    request.getDispatcherType() == DispatcherType.REQUEST ? request.getServletPath() : "/twin/plain";
            switch (kind.substring("/twin/".length())) {
                case "async" -> later(request, response, request.startAsync(request, response), TEXT);
                case "async-bare" -> later(request, response, request.startAsync(), TEXT);
                case "async-empty" -> later(request, response, request.startAsync(request, response), "");
                case "dispatch" -> request.startAsync().dispatch();
                case "forward" -> request.getRequestDispatcher("/twin/plain").forward(request, response);
                case "include" -> {
                    ServletProbe.write(response, witness);
                    request.getRequestDispatcher("/twin/plain").include(request, response);
                }
                default -> {
                    attend(request, response);
                    answer(kind, response);
                }
            }
        }

        private void answer(String path, HttpServletResponse response) throws IOException {
            switch (path.substring("/twin/".length())) {
                case "streaming" -> {
                    for (int part = 0; part < 3; part++) {
                        response.getOutputStream().write(TEXT.getBytes(UTF_8));
                        response.getOutputStream().flush();
                    }
                }
                case "redirect" -> response.sendRedirect("/next");
                case "error" -> response.sendError(503);
                case "throw" -> throw new IllegalStateException("On purpose");
                case "empty" -> response.setStatus(204);
                default -> {
                    if (response.getContentType() == null) {
                        response.setContentType("text/plain;charset=utf-8");
                    }
                    response.getWriter().printf("%,d", 1000).println(TEXT);
                }
            }
        }

        private void later(
                HttpServletRequest request, HttpServletResponse response, AsyncContext context, String body) {
            witness.opens();
            Object own = context.getRequest();
            Object first = context.getResponse();
            witness.sees(
                    "same objects",
                    () -> List.of(
                            context.getRequest() == own,
                            context.getResponse() == first,
                            context == request.getAsyncContext(),
                            ((HttpServletRequest) context.getRequest())
                                            .getAsyncContext()
                                            .getResponse()
                                    == first));
            witness.sees("objects of the handler", () -> List.of(own == request, first == response));
            context.addListener(new Completion(first));
            Runnable work = () -> {
                attend((HttpServletRequest) context.getRequest(), (HttpServletResponse) context.getResponse());
                witness.sees("wrote", () -> {
                    if (!body.isEmpty()) {
                        context.getResponse().getOutputStream().write(body.getBytes(UTF_8));
                    }
                    return true;
                });
                context.complete();
            };
            request.setAttribute(AFTER_DISPATCH, (Runnable) () -> context.start(work));
        }
    }

    /** An app that keeps a set of its open responses takes each out here. */
    private final class Completion implements AsyncListener {
        private final Object response;

        Completion(Object response) {
            this.response = response;
        }

        @Override
        public void onComplete(AsyncEvent event) {
            witness.sees(
                    "same response at the end", () -> event.getAsyncContext().getResponse() == response);
            witness.closes();
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
