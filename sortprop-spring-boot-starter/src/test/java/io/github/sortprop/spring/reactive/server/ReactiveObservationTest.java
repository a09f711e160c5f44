package io.github.sortprop.spring.reactive.server;

import io.github.sortprop.spring.support.ObservationContract;
import io.micrometer.common.KeyValues;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.observation.DefaultServerRequestObservationConvention;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.http.server.reactive.observation.ServerRequestObservationConvention;
import org.springframework.web.server.WebFilter;

class ReactiveObservationTest extends ObservationContract {

    ReactiveObservationTest() {
        super(App.class);
    }

    @Test
    void whateverAHandlerDoesIsOneSpanWithTheClientsStatus() {
        assertOneSpanEach(
                WithHandler.class, Map.of("own-format", 422, "exception", 400, "fails-later", 400, "nothing", 400));
    }

    @Import({ReactiveOperatorTest.App.class, Recorder.class})
    static class WithHandler {}

    @Import({ReactiveApp.class, Recorder.class})
    static class App {

        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        WebFilter firstFilter(Recorder recorder) {
            return (exchange, chain) -> {
                recorder.filtered.incrementAndGet();
                return chain.filter(exchange);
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
