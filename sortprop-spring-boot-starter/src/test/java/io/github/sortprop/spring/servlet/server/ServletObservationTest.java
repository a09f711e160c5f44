package io.github.sortprop.spring.servlet.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.ObservationContract;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import io.micrometer.common.KeyValues;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.observation.DefaultServerRequestObservationConvention;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.http.server.observation.ServerRequestObservationConvention;

class ServletObservationTest extends ObservationContract {

    ServletObservationTest() {
        super(App.class);
    }

    @Test
    void whateverAHandlerDoesIsOneSpanWithTheClientsStatus() {
        assertOneSpanEach(
                WithHandler.class,
                Map.of(
                        "own-format",
                        422,
                        "exception",
                        400,
                        "forward",
                        400,
                        "dispatch",
                        400,
                        "async-then-throw",
                        400,
                        "send-error",
                        403));
    }

    @Test
    void behindTheObservationFilterARefusalIsStillOneSpan() throws IOException {
        try (RunningApp ordered = start(App.class, "sortprop.request-headers.order=0");
                RawHttp http = new RawHttp(ordered.port())) {
            String trace = newTrace();

            http.send("GET /lines", null, traceparent(trace), "X-Api-Key: a", "X-Api-Key: b");
            assertThat(http.read().status()).isEqualTo(400);

            // The server is done with the request once it closes the connection or answers the next.
            http.send("GET /lines", null, "Connection: close");
            http.readRest();
            assertThat(onlySpan(ordered, trace).getTags()).containsEntry("status", "400");
        }
    }

    @Import({ServletOperatorTest.App.class, Recorder.class})
    static class WithHandler {}

    @Import({ServletApp.class, Recorder.class})
    static class App {

        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        Filter firstFilter(Recorder recorder) {
            return (request, response, chain) -> {
                recorder.filtered.incrementAndGet();
                chain.doFilter(request, response);
            };
        }

        @Bean
        ServerRequestObservationConvention convention() {
            return new DefaultServerRequestObservationConvention() {
                @Override
                public KeyValues getLowCardinalityKeyValues(ServerRequestObservationContext context) {
                    return super.getLowCardinalityKeyValues(context).and("team", "orders");
                }
            };
        }
    }
}
