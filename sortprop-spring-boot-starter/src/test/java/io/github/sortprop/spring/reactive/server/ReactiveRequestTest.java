package io.github.sortprop.spring.reactive.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.support.RequestContract;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawHttp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.util.ClassUtils;

class ReactiveRequestTest extends RequestContract {

    ReactiveRequestTest() {
        super(ReactiveApp.class, "spring.webflux.base-path");
    }

    @Test
    void nettyNeedsNoServletApiAndGetsItsHostChecked() {
        assumeTrue(RunningApp.SERVER.equals("Netty"));
        assertThat(ClassUtils.isPresent("jakarta.servlet.Filter", null)).isFalse();
        assertThat(app.get("/lines", "Host: other.example").body()).contains("\"headers\":[\"Host\"]");
    }

    @Test
    void bodiesArriveWhole() {
        String form = "application/x-www-form-urlencoded";
        assertThat(app.post("/json", "{\"a\":\"b\"}", "Content-Type: application/json, application/json")
                        .body())
                .isEqualTo("{a=b}");
        assertThat(app.post("/form", "a=1", "Content-Type: " + form + ", " + form)
                        .body())
                .isEqualTo("{a=[1]} []");
        assertThat(app.post(
                                "/form",
                                "--X\r\nContent-Disposition: form-data; name=\"p\"\r\n\r\n1\r\n--X--\r\n",
                                "Content-Type: multipart/form-data; boundary=X, multipart/form-data")
                        .body())
                .isEqualTo("{} [p]");
    }

    @Test
    void theExchangesAttributesPrintNoValue() {
        assertThat(app.get("/attributes", "X-Api-Key: secret").body())
                .contains("sortprop")
                .doesNotContain("secret");
    }

    @Test
    void itRunsBeforeTheForwardedHeaderTransformer() {
        try (RunningApp on = RunningApp.start(ReactiveApp.class, RunningApp.FORWARDED_HEADERS);
                RunningApp off = RunningApp.start(
                        ReactiveApp.class, RunningApp.FORWARDED_HEADERS, "sortprop.request-headers.enabled=false")) {
            assertThat(on.get("/scheme", "X-Forwarded-Ssl: on, on").body()).isEqualTo("https");
            assertThat(off.get("/scheme", "X-Forwarded-Ssl: on, on").body()).isEqualTo("http");
            assertThat(on.get("/received", "X-Forwarded-Ssl: on").body()).containsIgnoringCase("X-Forwarded-Ssl: on");
        }
    }

    @Test
    void aChangedRequestSharesTheExchangesAttributes() {
        assertThat(app.get("/request-attributes", "X-A: 1", "X-A: 2").body()).isEqualTo("1");
    }

    @Test
    void anAppsOwnDecoratorRunsAfterOursOnEachPort() {
        try (RunningApp decorated =
                RunningApp.start(Decorated.class, "management.server.port=0", "management.server.address=127.0.0.1")) {
            for (int port : List.of(decorated.port(), decorated.managementPort())) {
                assertThat(RawHttp.get(port, "/lines", "X-Request-Id: 1, 1").header("Decorator-Saw"))
                        .containsExactly("1");
                assertThat(RawHttp.get(port, "/lines", "X-Api-Key: 1, 2").header("Decorator-Saw"))
                        .isEmpty();
            }
        }
    }

    @Test
    void anOrderIsWarnedAbout(CapturedOutput log) {
        assertThat(log).doesNotContain("request-headers.order");
        RunningApp.start(ReactiveApp.class, "sortprop.request-headers.order=0").close();
        assertThat(log).contains("sortprop.request-headers.order has no effect");
    }

    @Import(ReactiveApp.class)
    static class Decorated {

        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        HttpHandlerDecoratorFactory own() {
            return next -> (request, response) -> {
                response.getHeaders()
                        .set(
                                "Decorator-Saw",
                                String.valueOf(request.getHeaders().getFirst("X-Request-Id")));
                return next.handle(request, response);
            };
        }
    }
}
