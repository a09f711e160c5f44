package io.github.sortprop.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.TestPropertySource;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"server.address=127.0.0.1", "management.prometheus.metrics.export.enabled=true"})
class SampleApplicationTest {

    private static final String JSON = "Content-Type: application/json";

    @LocalServerPort
    int port;

    @Test
    void theIndexSaysWhatToTry() {
        RawResponse response = RawHttp.get(port, "/");
        assertThat(response.header("Content-Type").get(0)).startsWith("text/plain");
        assertThat(response.body()).contains("/headers", "/dedupe", "/actuator/sortprop");
    }

    @Test
    void aDoubledNumberFailsOnlyWhereSortpropIsLeftOut() {
        assertThat(RawHttp.get(port, "/raw/page", "X-Page: 3, 3").status()).isEqualTo(400);
        assertThat(RawHttp.get(port, "/page", "X-Page: 3, 3").body()).isEqualTo("page 3\n");
    }

    @Test
    void headersShowsBothSidesAndTheCounterCounts() {
        assertThat(RawHttp.get(port, "/headers", "User-Agent: red", "User-Agent: red")
                        .body())
                .isEqualTo("""
                {"received":{"Host":["localhost"],"User-Agent":["red","red"]},\
                "normalized":{"Host":["localhost"],"User-Agent":["red"]}}""");
        assertThat(RawHttp.get(
                                port,
                                "/actuator/metrics/sortprop.headers.duplicates?tag=outcome:collapsed&tag=header:user-agent")
                        .body())
                .contains("\"value\":1.0");
    }

    @Test
    void differentValuesStay() {
        assertThat(RawHttp.get(port, "/headers/X-Colour", "X-Colour: red", "X-Colour: blue")
                        .body())
                .isEqualTo("[\"red\",\"blue\"]");
    }

    @Test
    void aJoinedCopyIsSuspectedUntilItsNameIsUnderCollapse() {
        assertThat(RawHttp.get(port, "/headers/X-Tag", "X-Tag: red, red").body())
                .isEqualTo("[\"red, red\"]");
        assertThat(RawHttp.get(port, "/actuator/sortprop").body())
                .containsPattern("\"X-Tag\",\"outcome\":\"suspected\"[^}]*request-headers.policies.collapse");
        assertThat(RawHttp.get(port, "/headers/X-Label", "X-Label: red, red").body())
                .isEqualTo("[\"red\"]");
    }

    @Test
    void theEndpointAndPrometheusShowARefusal() {
        String series =
                "sortprop_headers_duplicates_total{direction=\"request\",header=\"x-account-id\",mode=\"enforce\",outcome=\"rejected\"} ";
        assertThat(RawHttp.get(port, "/actuator/prometheus").body()).contains(series + "0");
        RawHttp.get(port, "/headers", "X-Account-Id: 7, 8");
        assertThat(RawHttp.get(port, "/actuator/prometheus").body()).contains(series + "1");
        assertThat(RawHttp.get(port, "/actuator/sortprop").body())
                .contains("\"header\":\"X-Account-Id\",\"outcome\":\"rejected\"");
    }

    @Test
    void secretsAreMaskedButCanBeCounted() {
        assertThat(RawHttp.get(
                                port,
                                "/headers",
                                "Authorization: Bearer s3, Bearer s3",
                                "Cookie: a=s3; b=s3",
                                "Cookie: c=s3",
                                "X-Api-Key: s3")
                        .body())
                .contains("\"Authorization\":[\"***, ***\"]", "\"Authorization\":[\"***\"]", "[\"***; ***\",\"***\"]")
                .doesNotContain("s3");
        assertThat(RawHttp.get(port, "/headers/cookie", "Cookie: a=s3").body()).isEqualTo("[\"***\"]");
    }

    @ParameterizedTest
    @CsvSource({"'', a2 b1", "?keep=last, a2 b2", "?by=value, b1 a2", "?by=value&keep=last, b1 b2"})
    void dedupeGoesThroughTheBean(String query, String expected) {
        assertThat(dedupe(port, query, json("b1 a2 b2").getBytes(UTF_8), JSON + ", application/json")
                        .body())
                .isEqualTo(json(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''         | [{"key":                                 | Malformed JSON at line 1
            ''         | [] []                                    | Malformed JSON
            ''         | [{"key":"a","key":"b","value":"1"}]      | Duplicate
            ''         | ''                                       | not a JSON array
            ''         | [{"key":"a","value":"1"},{"value":"1"}]  | Item 1 has no string \\"key\\"
            ''         | [{"key":"a","value":1}]                  | Item 0 has no string \\"value\\"
            ''         | [null]                                   | Item 0 has no string
            ''         | [{"key":"a","value":"1","note":"x"}]     | unknown field \\"note\\"
            ?by=size   | []                                       | Option by is 'size'. Use key or value.
            ?keep=all  | []                                       | Use first or last.
            ?kep=last  | []                                       | Unknown option 'kep'
            """)
    void badInputGetsA400ThatNamesTheCause(String query, String body, String cause) {
        RawResponse response = dedupe(port, query, body.getBytes(UTF_8), JSON);
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aBodyAsWindowsSavesItIsRead(String charset) throws IOException {
        byte[] body = ("\uFEFF " + json("é1") + " \r\n").getBytes(charset);
        assertThat(dedupe(port, "", body, JSON).body()).isEqualTo(json("é1"));
        assertThat(dedupe(port, "", body, JSON + ";charset=" + charset).body()).isEqualTo(json("é1"));
    }

    @Test
    void aCodePageIsReadOnlyWhenDeclared() {
        byte[] body = json("é1").getBytes(ISO_8859_1);
        assertThat(dedupe(port, "", body, JSON + ";charset=ISO-8859-1").body()).isEqualTo(json("é1"));
        assertThat(dedupe(port, "", body, JSON).body()).contains("\"status\":400", "UTF-8");
        assertThat(dedupe(port, "", body, JSON + ";charset=UTF-8").body()).contains("\"status\":400", "UTF-8");
        assertThat(dedupe(port, "", body, JSON + ";charset=Shift_JIS").body()).contains("\"status\":400", "UTF-8");
    }

    @Test
    void anotherTypeGetsA415ThatDoesNotQuoteIt() {
        assertThat(dedupe(port, "", new byte[1], "Content-Type: text/secret").body())
                .contains("\"status\":415")
                .doesNotContain("secret");
    }

    @Test
    void aBodyOver16MbIsRefusedBeforeItEnds() throws IOException {
        try (RawHttp http = new RawHttp(port)) {
            http.send("POST /dedupe", null, JSON, "Content-Length: " + ((16 << 20) + 1));
            assertThat(http.readHead().status()).isEqualTo(413);
        }
        try (RawHttp http = new RawHttp(port)) {
            http.send("POST /dedupe", null, JSON, "Transfer-Encoding: chunked");
            // Jackson looks at its limit when it refills a buffer.
            http.write(("2000000\r\n[" + " ".repeat((16 << 20) + 20_000)).getBytes(UTF_8));
            assertThat(http.readHead().status()).isEqualTo(413);
        }
    }

    @Test
    void theFirstBadItemIsRefusedBeforeTheRestArrives() throws IOException {
        try (RawHttp http = new RawHttp(port)) {
            http.send("POST /dedupe", null, JSON, "Content-Length: 15000000");
            http.write(("[" + "{},".repeat(1000)).getBytes(UTF_8));
            assertThat(http.readHead().status()).isEqualTo(400);
        }
    }

    @Nested
    @TestPropertySource(properties = {"sortprop.strategy=map", "sortprop.keep=last"})
    class WithOtherSettings {

        @Test
        void theAnswersChange(@LocalServerPort int otherPort) {
            assertThat(dedupe(otherPort, "", json("b1 a2 b3").getBytes(UTF_8), JSON)
                            .body())
                    .isEqualTo(json("b3 a2"));
            assertThat(RawHttp.get(otherPort, "/headers", "X-Colour: red", "X-Colour: blue", "A: 1")
                            .body())
                    .endsWith(
                            "\"normalized\":{\"Host\":[\"localhost\"],\"X-Colour\":[\"red\",\"blue\"],\"A\":[\"1\"]}}");
        }
    }

    private static RawResponse dedupe(int port, String query, byte[] body, String contentType) {
        return RawHttp.once(port, "POST /dedupe" + query, body, contentType);
    }

    /** Each pair is a one-letter key and a one-digit value. */
    private static String json(String pairs) {
        return "["
                + pairs.replaceAll("(\\S)(\\S)", "{\"key\":\"$1\",\"value\":\"$2\"}")
                        .replace(' ', ',') + "]";
    }
}
