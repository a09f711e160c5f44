package io.github.sortprop.spring.servlet.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filter's own view, which a hook does not need. Expected values are those of the Servlet specification and RFC 9110. */
class AccessorsTest {

    // Boot's encoding filter is off, since it would force UTF-8 on every request.
    @AutoClose
    static final RunningApp APP = RunningApp.start(
            ServletApp.class,
            "sortprop.request-headers.in-server=false",
            "sortprop.request-headers.policies.last=X-A",
            "sortprop.request-headers.policies.unique=Accept-Language",
            "server.servlet.encoding.enabled=false",
            "spring.servlet.encoding.enabled=false");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            header  | new                            | new
            header  | ''                             | ''
            headers | new                            | [new]
            int     | -42                            | -42
            int     | secret                         | NumberFormatException
            int     | ''                             | NumberFormatException
            date    | Sun, 06 Nov 1994 08:49:37 GMT  | 784111777000
            date    | Sunday, 06-Nov-94 08:49:37 GMT | 784111777000
            date    | Sun Nov  6 08:49:37 1994       | 784111777000
            date    | Wed Nov 16 08:49:37 1994       | 784975777000
            date    | secret                         | IllegalArgumentException
            date    | ''                             | IllegalArgumentException
            """)
    void aChangedHeaderAnswersWithTheValueThatWon(String accessor, String value, String expected) {
        assertThat(APP.get("/accessor/" + accessor, "X-A: 7", "X-A: " + value).body())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"header, null", "headers, []", "int, -1", "date, -1", "type, null", "encoding, null"})
    void anAbsentHeaderStaysAbsent(String accessor, String expected) {
        assertThat(APP.get("/accessor/" + accessor, "X-B: 1", "X-B: 1").body()).isEqualTo(expected);
    }

    @Test
    void localesComeFromEveryLineByWeight() {
        String[] lines = {"Accept-Language: en;q=0.5", "Accept-Language: de-CH, fr;q=0.4, en;q=0.5"};
        assertThat(APP.get("/accessor/locales", lines).body()).isEqualTo("[de_CH, en, fr]");
        assertThat(APP.get("/accessor/locale", lines).body()).isEqualTo("de_CH");
        assertThat(APP.get("/accessor/locales", "Accept-Language:", "Accept-Language:")
                        .body())
                .isEqualTo("[" + Locale.getDefault() + "]");
    }

    @Test
    void oddLocalesAreTheContainersToRead() {
        String line = "Accept-Language: en;q=0.5, *;q=0.9, it;q=0, de-DE, zh-Hant-TW;q=0.7";

        assertThat(APP.get("/accessor/locales", line, line).body())
                .isEqualTo(APP.get("/accessor/locales", line).body())
                .contains("de_DE");
    }

    @Test
    void localesComeFromTheLineThatAPolicyChose() {
        try (RunningApp last = RunningApp.start(
                ServletApp.class,
                "sortprop.request-headers.in-server=false",
                "sortprop.request-headers.policies.last=Accept-Language")) {
            assertThat(last.get("/accessor/locales", "Accept-Language: en, it", "Accept-Language: en;q=0.5, de-CH")
                            .body())
                    .isEqualTo("[de_CH, en]");
            assertThat(last.get("/accessor/locales", "Accept-Language: it", "Accept-Language: secret?")
                            .body())
                    .isEqualTo("[" + Locale.getDefault() + "]");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type               | text/plain;charset=utf-8      | text/plain;charset=utf-8
            encoding           | text/plain;charset=utf-8      | utf-8
            encoding           | text/plain; charset="utf-8"   | utf-8
            encoding           | text/plain                    | null
            reader             | text/plain;charset=utf-8      | xé
            reader             | text/plain;charset=iso-8859-1 | xÃ©
            reader             | text/plain                    | xÃ©
            set-then-read      | text/plain;charset=iso-8859-1 | UTF-8 xé
            read-then-set      | text/plain;charset=utf-8      | utf-8
            set-unknown        | text/plain                    | UnsupportedEncodingException
            stream-then-reader | text/plain;charset=utf-8      | IllegalStateException
            reader-then-stream | text/plain;charset=utf-8      | IllegalStateException
            """)
    void aDoubledContentTypeReadsAsOne(String accessor, String type, String expected) {
        String line = "Content-Type: " + type;
        assertThat(APP.post("/accessor/" + accessor, "xé", line + ", " + type).body())
                .as("joined")
                .isEqualToIgnoringCase(expected);
        assertThat(APP.post("/accessor/" + accessor, "xé", line, line).body())
                .as("two lines")
                .isEqualToIgnoringCase(expected);
    }

    @Test
    void anUnknownCharsetFailsInTheContainersOwnWay() {
        String type = "text/plain;charset=unknown";

        assertThat(APP.post("/accessor/reader", "xé", "Content-Type: " + type + ", " + type)
                        .outcome())
                .isEqualTo(APP.post("/accessor/reader", "xé", "Content-Type: " + type)
                        .outcome());
    }

    @Test
    void theCharsetOfTheTypeThatStaysIsUsed() {
        assertThat(APP.post("/accessor/encoding", "x", "Content-Type: text/plain, text/plain;charset=utf-8")
                        .body())
                .isEqualToIgnoringCase("utf-8");
    }
}
