package io.github.sortprop.spring.servlet.tomcat;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.H2c;
import io.github.sortprop.testkit.RawHttp;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;

/** When a request's trailers arrive, Tomcat adds its cookie line again, from the connection's thread. */
@ExtendWith(OutputCaptureExtension.class)
class Http2TrailersTest {

    private static final int REQUESTS = 20_000;

    /** Their bodies fit HTTP/2's first window, and Tomcat counts no such frame as overhead. */
    private static final int ON_ONE_CONNECTION = 50;

    private static final String BODY = "x".repeat(1024);
    private static final List<String> LINES = List.of("x-a: 1", "cookie: c=1", "x-a: 1", "x-z: z");

    @Test
    void everyRequestSucceedsWheneverItsTrailersArrive(CapturedOutput log) {
        Map<String, Integer> answers = new TreeMap<>();
        // Tomcat says only at DEBUG why it has reset a stream.
        try (RunningApp app = RunningApp.start(
                App.class, "server.http2.enabled=true", "logging.level.org.apache.coyote.http2=debug")) {
            for (int sent = 0; sent < REQUESTS; sent += ON_ONE_CONNECTION) {
                converse(app, answers);
            }
        }

        assertThat(answers).isEqualTo(Map.of("[1] [z] c=1 1024", REQUESTS));
        assertThat(log.getOut().lines().filter(line -> line.matches(".*WARN.*sortprop .*")))
                .isEmpty();
    }

    private static void converse(RunningApp app, Map<String, Integer> answers) {
        try (RawHttp connection = new RawHttp(app.port())) {
            connection.write(H2c.preface());
            for (int turn = 0; turn < ON_ONE_CONNECTION; turn++) {
                int stream = 2 * turn + 1;
                connection.write(H2c.request(stream, "POST", "/", BODY, false, LINES));
                // The pause grows, so that some trailers arrive at each step of the request's way.
                long end = System.nanoTime() + TimeUnit.MICROSECONDS.toNanos(3L * turn);
                while (System.nanoTime() < end) {
                    Thread.onSpinWait();
                }
                connection.write(H2c.trailers(stream, "x-sum: 1"));
                answers.merge(H2c.readBody(connection), 1, Integer::sum);
            }
        } catch (IOException givenUp) {
            answers.merge("no answer: " + givenUp, 1, Integer::sum);
        }
    }

    @EnableAutoConfiguration
    static class App {

        @Bean
        ServletRegistrationBean<HttpServlet> echo() {
            return new ServletRegistrationBean<>(new Echo(), "/*");
        }
    }

    private static final class Echo extends HttpServlet {

        private static final long serialVersionUID = 1L;

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
            int length = request.getInputStream().readAllBytes().length;
            response.getWriter()
                    .print("%s %s %s %s"
                            .formatted(
                                    Collections.list(request.getHeaders("x-a")),
                                    Collections.list(request.getHeaders("x-z")),
                                    request.getHeader("cookie"),
                                    length));
        }
    }
}
