package io.github.sortprop.spring.servlet.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.twin.Call;
import io.github.sortprop.spring.twin.Facts;
import io.github.sortprop.spring.twin.Step;
import io.github.sortprop.spring.twin.TwinContract;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServletTwinTest extends TwinContract {
    private static final String TEXT = new String(ServletTwinApp.TEXT.getBytes(UTF_8), ISO_8859_1);

    ServletTwinTest() {
        super(
                ServletTwinApp.class,
                Stream.concat(ServletTwinApp.OF_THE_SERVLET.stream(), ServletTwinApp.OF_SPRING.stream())
                        .toList(),
                ServletProbe.READERS,
                Step.of(
                        "add X-Frame-Options: DENY",
                        "add x-frame-options: DENY",
                        "set X-Frame-Options: DENY",
                        "remove X-Frame-Options:",
                        "has X-Frame-Options:",
                        "add Vary: Origin",
                        "add Vary: origin, Accept",
                        "set Vary: Accept",
                        "add ETag: \"a\"",
                        "add ETag: \"b\"",
                        "add X-Note: a",
                        "add-int Retry-After: 5",
                        "set-int Retry-After: 5",
                        "add-date Expires: 784111777000",
                        "set-date Expires: 0",
                        "type : text/plain",
                        "add Content-Type: text/plain",
                        "set Content-Type: text/html;charset=utf-8",
                        "charset : UTF-8",
                        "locale : de-CH",
                        "cookie a: 1",
                        "trailer x-sum: 1",
                        "status : 201",
                        "print : €",
                        "write : x",
                        "reset",
                        "flush"));
    }

    /** Plain Tomcat frames these twice, so the oracle is RFC 9112. A length must yield to a coding (6.3). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        once  | chunked       | set Transfer-Encoding: chunked
        async | chunked       | add Transfer-Encoding: chunked & add Transfer-Encoding: chunked
        async | chunked       | set Transfer-Encoding: gzip & set Transfer-Encoding: chunked
        once  | gzip, chunked | add Transfer-Encoding: gzip, chunked
        async | gzip, chunked | add Transfer-Encoding: gzip & add Transfer-Encoding: chunked
        """)
    void aRelayedFramingLeavesTheWholeBodyFramedOnce(String handler, String codings, String steps) {
        Facts ours = twins().enforcing().answer(List.of(call(handler, steps))).get(0);

        assertThat(ours.get("body")).containsExactly(TEXT);
        assertThat(ours.get("after")).containsExactly("200");
        if (!ours.get("framing").equals(List.of("length")) || codings.contains("gzip")) {
            assertThat(String.join(", ", ours.get("header transfer-encoding"))).isEqualToIgnoringWhitespace(codings);
        }
    }

    @ParameterizedTest
    @CsvSource({"add Content-Length: 4", "trailer x-sum: 1", "trailer x-sum: 1 & add Content-Length: 4"})
    void aRelayedFramingCostsNothingThatThePlainAppDelivers(String step) {
        List<Call> calls = List.of(call("async", "add Transfer-Encoding: chunked & " + step));
        Facts plain = twins().plain().answer(calls).get(0);
        Facts ours = twins().enforcing().answer(calls).get(0);

        boolean framedTwice = plain.get("framing").equals(List.of("invalid"));
        assertThat(ours.get("body")).isEqualTo(framedTwice ? List.of(TEXT) : plain.get("body"));
        assertThat(ours.get("trailer x-sum"))
                .isEqualTo(framedTwice && step.startsWith("trailer") ? List.of("1") : plain.get("trailer x-sum"));
    }

    @Test
    void aTypeThatAddsACharsetSetsIt() {
        Facts ours = twins().enforcing()
                .answer(List.of(call("plain", "type : text/plain & add Content-Type: text/plain;charset=UTF-8")))
                .get(0);

        assertThat(ours.get("header content-type"))
                .singleElement()
                .asString()
                .isEqualToIgnoringCase("text/plain;charset=UTF-8");
        assertThat(ours.get("body")).singleElement().asString().contains(TEXT);
    }

    @Test
    void anEmptyNameIsTheContainersBusiness() {
        List<Call> calls = List.of(call("empty", "add : x & set : x"));

        assertThat(twins().enforcing().answer(calls).get(0).get("app steps"))
                .isEqualTo(twins().plain().answer(calls).get(0).get("app steps"));
    }

    private static Call call(String handler, String steps) {
        return Call.get(Call.Protocol.HTTP_1_1, handler, Step.of(steps.split(" & ", -1)));
    }
}
