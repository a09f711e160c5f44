package io.github.sortprop.spring.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.testkit.RawResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Requests that a default which chose, joined or split would make worse, beside the same app without sortprop. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SafeDefaultsContract {

    private final Class<?> type;
    private RunningApp plain;
    private RunningApp ours;

    protected SafeDefaultsContract(Class<?> type) {
        this.type = type;
    }

    @BeforeAll
    void start() {
        String readers = "spring.main.sources=" + Readers.class.getName();
        plain = RunningApp.start(type, readers, RunningApp.WITHOUT_SORTPROP);
        ours = RunningApp.start(type, readers);
    }

    @AfterAll
    void stop() {
        plain.close();
        ours.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        idempotency | Idempotency-Key: 7,7                    | 7,7
        edge        | X-Edge: client & X-Edge: proxy          | client,proxy
        prefer      | Prefer: respond-async & Prefer: wait=10 | later
        correlation | X-Correlation-Id: a,b,c                 | [a, b, c]
        correlation | X-Correlation-Id: a,a                   | [a, a]
        version     | X-Api-Version: 1, 2                     | 400
        version     | X-Api-Version: 12,12                    | 400
        key         | X-Api-Key: k1,k2                        | k1,k2
        """)
    void theAppReadsWhatThePlainAppReads(String path, String lines, String outcome) {
        String[] sent = lines.split(" & ", -1);

        assertThat(plain.get("/read/" + path, sent).outcome()).isEqualTo(outcome);
        assertThat(ours.get("/read/" + path, sent).outcome()).isEqualTo(outcome);
    }

    @Test
    void theTypeThatHasEveryParameterStays() {
        String bare = "Content-Type: application/soap+xml";
        String full = bare + "; action=\"urn:Pay\"";

        assertThat(ours.post("/read/action", "", bare, full).outcome()).isEqualTo("\"urn:Pay\"");
        assertThat(ours.post("/read/action", "", full, bare).outcome()).isEqualTo("\"urn:Pay\"");
    }

    @Test
    void twoCredentialsOfTheAppsOwnSchemeAreRefused() {
        RawResponse response = ours.get("/lines", "Authorization: Token a, Token b");

        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).contains("Authorization");
    }

    @RestController
    @RequestMapping("/read")
    public static class Readers {

        @RequestMapping("/idempotency")
        String idempotency(@RequestHeader("Idempotency-Key") String key) {
            return key;
        }

        @RequestMapping("/edge")
        String edge(@RequestHeader("X-Edge") String edge) {
            return edge;
        }

        @RequestMapping(path = "/prefer", headers = "Prefer=respond-async")
        String prefer() {
            return "later";
        }

        @RequestMapping("/correlation")
        String correlation(@RequestHeader("X-Correlation-Id") List<String> ids) {
            return ids.toString();
        }

        @RequestMapping("/version")
        String version(@RequestHeader("X-Api-Version") long version) {
            return String.valueOf(version);
        }

        @RequestMapping("/key")
        String key(@RequestHeader("X-Api-Key") String key) {
            return key;
        }

        @RequestMapping("/action")
        String action(@RequestHeader("Content-Type") String type) {
            return String.valueOf(MediaType.parseMediaType(type).getParameter("action"));
        }
    }
}
