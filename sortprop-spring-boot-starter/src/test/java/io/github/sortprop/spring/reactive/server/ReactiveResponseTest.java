package io.github.sortprop.spring.reactive.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.ResponseContract;
import org.junit.jupiter.api.Test;

class ReactiveResponseTest extends ResponseContract {

    ReactiveResponseTest() {
        super(
                ReactiveApp.class,
                "return",
                "flush",
                "full-buffer",
                "error",
                "redirect",
                "empty",
                "late",
                "nested",
                "file");
    }

    @Test
    void theResponseKeepsItsTypeForAnUnusualStatus() {
        assertThat(app.get("/unusual-status").status()).isEqualTo(432);
    }
}
