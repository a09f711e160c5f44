package io.github.sortprop.spring.reactive.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.spring.support.RequestContract;
import io.github.sortprop.spring.support.RunningApp;
import org.junit.jupiter.api.Test;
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
}
