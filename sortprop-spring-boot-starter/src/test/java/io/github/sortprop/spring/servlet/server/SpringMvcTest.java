package io.github.sortprop.spring.servlet.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.spring.support.RunningApp;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault as Spring alone has it, and as it is with the filter. */
class SpringMvcTest {

    @AutoClose
    static final RunningApp ON = RunningApp.start(ServletApp.class, RunningApp.FORWARDED_HEADERS);

    @AutoClose
    static final RunningApp OFF =
            RunningApp.start(ServletApp.class, RunningApp.FORWARDED_HEADERS, "sortprop.request-headers.enabled=false");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            string  ; Authorization: Bearer a & Authorization: Bearer a    ; Bearer a,Bearer a ; Bearer a
            int     ; X-Request-Id: 1, 1                                   ; 400               ; 1
            uuid    ; X-Request-Id: 1-2-3-4-5, 1-2-3-4-5                   ; 400               ; 00000001-0002-0003-0004-000000000005
            list    ; X-Item: a & X-Item: a                                ; a|a               ; a|a
            headers ; X-Colour: red & X-Colour: red                        ; red|red           ; red
            json    ; Content-Type: application/json, application/json     ; 415               ; {a=b}
            cookie  ; Cookie: a=1 & Cookie: b=2                            ; 12                ; 12
            cors    ; Origin: https://app.example, https://app.example     ; 403               ; allowed
            """)
    void arguments(String path, String lines, String springAlone, String withTheFilter) {
        assertThat(OFF.post("/mvc/" + path, "{\"a\":\"b\"}", lines.split(" & ", -1))
                        .outcome())
                .isEqualTo(springAlone);
        assertThat(ON.post("/mvc/" + path, "{\"a\":\"b\"}", lines.split(" & ", -1))
                        .outcome())
                .isEqualTo(withTheFilter);
    }

    @Test
    void aRedirectBehindTwoProxiesStaysOnHttps() {
        assertThat(ON.get("/mvc/redirect", "X-Forwarded-Proto: https, https").header("Location"))
                .containsExactly("https://localhost/next");
        assertThat(ON.get("/mvc/redirect", "X-Forwarded-Ssl: on, on").header("Location"))
                .containsExactly("https://localhost/next");
        assertThat(OFF.get("/mvc/redirect", "X-Forwarded-Ssl: on, on").header("Location"))
                .containsExactly("http://localhost/next");
    }

    @Test
    void theReceivedLinesIncludeThoseThatForwardedHeaderFilterHides() {
        assertThat(ON.get("/received", "X-Forwarded-Ssl: on, on").body()).contains(": on, on");
    }
}
