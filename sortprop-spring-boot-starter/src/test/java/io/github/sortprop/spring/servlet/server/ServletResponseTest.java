package io.github.sortprop.spring.servlet.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.ResponseContract;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawResponse;
import org.junit.jupiter.api.Test;

class ServletResponseTest extends ResponseContract {

    ServletResponseTest() {
        super(
                ServletApp.class,
                "return",
                "flush",
                "full-buffer",
                "send-error",
                "redirect",
                "empty",
                "reset",
                "entity",
                "async-context");
    }

    @Test
    void aResetLineDoesNotComeBack() {
        assertThat(app.get(respond("reset")).header("ETag")).containsExactly("\"after\"");
    }

    @Test
    void aContentTypeIsTheContainersToReplace() {
        String path = respond("flush", "Content-Type: a/old", "Content-Type: a/new");
        try (RunningApp first = RunningApp.start(
                ServletApp.class,
                "sortprop.response-headers.enabled=true",
                "sortprop.response-headers.default-policy=first")) {
            assertThat(first.get(path).header("Content-Type")).contains("a/new");
        }
    }

    @Test
    void numbersAndDatesAreCovered() {
        RawResponse response = app.get(respond("typed"));
        assertThat(response.header("Retry-After")).containsExactly("5");
        assertThat(response.header("Expires")).containsExactly("Sun, 06 Nov 1994 08:49:37 GMT");
    }

    @Test
    void whatASetterReplacesIsGone() {
        assertThat(app.get(respond("set", "Transfer-Encoding: gzip", "Transfer-Encoding: chunked"))
                        .header("Transfer-Encoding"))
                .containsExactly("chunked");
        assertThat(app.get(respond("set", "ETag: 1", "ETag: 2, 2")).header("ETag"))
                .containsExactly("2");
    }

    @Test
    void eachSetterCollapsesAJoinedContentType() {
        assertThat(app.get(respond("set", "Content-Type: text/plain, text/plain"))
                        .header("Content-Type"))
                .singleElement()
                .asString()
                .matches("text/plain(;[^,]*)?");
        assertThat(app.get(respond("set-content-type")).header("Content-Type"))
                .singleElement()
                .asString()
                .matches("text/plain(;[^,]*)?");
    }
}
