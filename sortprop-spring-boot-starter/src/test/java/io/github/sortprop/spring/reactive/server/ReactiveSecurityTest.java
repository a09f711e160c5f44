package io.github.sortprop.spring.reactive.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ReactiveSecurityTest {

    private static final String ANN = "Basic YW5uOnB3";

    @AutoClose
    static final RunningApp APP = RunningApp.start(
            ReactiveApp.class,
            "test.security=on",
            "spring.security.user.name=ann",
            "spring.security.user.password=pw",
            "sortprop.response-headers.enabled=true");

    @Test
    void securitySeesTheNormalizedCredential() {
        assertThat(APP.get("/secure/lines").status()).isEqualTo(401);
        assertThat(APP.get("/secure/lines", "Authorization: " + ANN + ", " + ANN)
                        .status())
                .isEqualTo(200);
        assertThat(APP.get("/secure/lines", "Authorization: " + ANN, "Authorization: Basic Ym9iOnB3")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aHeaderAddedAfterSecuritysOwnBecomesOneWithIt() {
        assertThat(APP.get("/secure/respond/late?lines=X-Frame-Options:DENY", "Authorization: " + ANN)
                        .header("X-Frame-Options"))
                .containsExactly("DENY");
        assertThat(APP.count("direction", "response", "header", "x-frame-options"))
                .isEqualTo(1);
    }
}
