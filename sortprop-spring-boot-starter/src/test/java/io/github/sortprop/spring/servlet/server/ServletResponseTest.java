package io.github.sortprop.spring.servlet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.sortprop.spring.support.ResponseContract;
import io.github.sortprop.spring.support.RunningApp;
import io.github.sortprop.testkit.RawResponse;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"inside-the-body", "async-empty"})
    void anyNumberOfCopiesGoAsTheyAreWritten(String way) {
        String[] lines = Stream.of("X-Frame-Options: DENY", "Vary: Origin, Accept")
                .flatMap(line -> Collections.nCopies(20, line).stream())
                .toArray(String[]::new);

        RawResponse response = app.get(respond(way, lines));

        assertThat(response.header("X-Frame-Options")).containsExactly("DENY");
        assertThat(response.header("Vary")).containsExactly("Origin, Accept");
    }

    @Test
    void aPolicyChoosesAsTheLinesAreWrittenAndAJoinThatCameTooLateIsNotReported() {
        try (RunningApp last = RunningApp.start(
                ServletApp.class,
                "sortprop.response-headers.enabled=true",
                "sortprop.response-headers.policies.last=X-A")) {
            RawResponse response =
                    last.get(respond("inside-the-body", "X-A: 1", "X-A: 2", "X-A: 2", "Allow: GET", "Allow: GET, PUT"));

            assertThat(response.header("X-A")).containsExactly("2");
            assertThat(response.header("Allow")).containsExactly("GET", "GET, PUT");
            await().until(() -> last.count("outcome", "dropped") == 1);
            assertThat(last.count()).isEqualTo(1);
        }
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
