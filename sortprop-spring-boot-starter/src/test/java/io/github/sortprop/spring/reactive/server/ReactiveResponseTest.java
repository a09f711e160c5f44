package io.github.sortprop.spring.reactive.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.ResponseContract;
import io.github.sortprop.spring.support.RunningApp;
import org.junit.jupiter.api.Test;

class ReactiveResponseTest extends ResponseContract {

    ReactiveResponseTest() {
        super(ReactiveApp.class, "return", "flush", "full-buffer", "error", "redirect", "empty", "late", "file");
    }

    @Test
    void zeroCopyStaysWhereTheServerHasIt() {
        assertThat(app.get("/zero-copy").body()).isEqualTo(String.valueOf(RunningApp.SERVER.equals("Netty")));
    }

    @Test
    void theResponseKeepsItsTypeForAnUnusualStatus() {
        assertThat(app.get("/unusual-status").status()).isEqualTo(432);
    }
}
