package io.github.sortprop.spring.reactive.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.reactive.ReactiveRefusalHandler;
import io.github.sortprop.spring.support.Listener;
import io.github.sortprop.spring.support.OperatorContract;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class ReactiveOperatorTest extends OperatorContract {

    ReactiveOperatorTest() {
        super(App.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "fails-later"})
    void aHandlerWithoutAGoodResultIsReplaced(String how) {
        assertThat(app.get("/hooks/" + how, CONTRADICTION).body()).contains(OWN_400);
    }

    @Test
    void aRequestThatFailsPublishesOneEvent() {
        assertThat(app.get("/respond/error?lines=", "X-A: 1", "X-A: 1").status())
                .isEqualTo(503);
        assertThat(heard()).hasSize(1);
    }

    @Import({ReactiveApp.class, Listener.class})
    static class App {

        @Bean
        WebFilter flood() {
            return (exchange, chain) -> exchange.getRequest().getPath().value().startsWith("/flood")
                    ? Mono.empty()
                    : chain.filter(exchange);
        }

        @Bean
        ReactiveRefusalHandler handler() {
            return (request, response, problem) -> {
                response.getHeaders().set("X-Handler", "ran");
                return switch (request.getPath().value().substring("/hooks/".length())) {
                    case "own-format" -> {
                        String text =
                                response.getStatusCode().value() + " " + problem.getStatus() + " " + problem.getTitle()
                                        + " " + problem.getProperties().get("headers");
                        response.setStatusCode(HttpStatusCode.valueOf(422));
                        yield response.writeWith(
                                Mono.just(response.bufferFactory().wrap(text.getBytes(UTF_8))));
                    }
                    case "exception" ->
                        throw new IllegalStateException(request.getHeaders().getFirst("Authorization"));
                    case "error" -> throw new NoClassDefFoundError("On purpose");
                    case "fails-later" ->
                        Mono.delay(Duration.ofMillis(1)).then(Mono.error(new IllegalStateException()));
                    case "endless" ->
                        response.writeWith(Flux.range(0, 100_000)
                                        .map(part -> response.bufferFactory().wrap(new byte[10_000])))
                                .doFinally(signal -> HANDLER_ENDED.set(true));
                    case "null" -> null;
                    default -> Mono.empty();
                };
            };
        }
    }
}
