package io.github.sortprop.spring.support;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.sortprop.testkit.CaseFile;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What both web stacks must do with responses. The app answers {@code /respond/{way}?lines=} by adding those lines and
 * committing in that way; {@code events} sends one event and stays open.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ResponseContract {

    private static final String[] DOUBLED = {"X-Frame-Options: DENY", "x-frame-options: DENY"};

    private final CaseFile file = CaseFile.read("responses");
    private final Class<?> type;
    private final List<String> ways;
    protected RunningApp app;

    protected ResponseContract(Class<?> type, String... ways) {
        this.type = type;
        this.ways = List.of(ways);
    }

    @BeforeAll
    void start() {
        List<String> settings = new ArrayList<>(file.settings());
        settings.addAll(List.of(
                "sortprop.request-headers.enabled=false", "sortprop.response-headers.exclude-paths=/respond/excluded"));
        app = RunningApp.start(type, settings);
    }

    @AfterAll
    void stop() {
        app.close();
    }

    protected static String respond(String way, String... lines) {
        return "/respond/" + way + "?lines=" + URLEncoder.encode(String.join("\n", lines), UTF_8);
    }

    @TestFactory
    Stream<DynamicTest> cases() {
        return cases(file, app);
    }

    @TestFactory
    Stream<DynamicTest> listCases() {
        CaseFile lists = CaseFile.read("response-lists");
        RunningApp configured = RunningApp.start(type, lists.settings());
        return cases(lists, configured).onClose(configured::close);
    }

    private static Stream<DynamicTest> cases(CaseFile file, RunningApp app) {
        return file.cases().stream()
                .map(example -> dynamicTest(
                        example.title(),
                        () -> assertThat(example.relevant(app.get(respond("return", example.sentText()))
                                        .lines()))
                                .isEqualTo(byName(example.expected()))));
    }

    @Test
    void equalLengthsBecomeOne() {
        RawResponse response = app.get(respond("return", "Content-Length: 4", "Content-Length: 4"));

        assertThat(response.header("Content-Length")).containsExactly("4");
        assertThat(response.body()).isEqualTo("body");
    }

    @Test
    void aContentTypeJoinedWithItsCopyIsSentOnce() {
        assertThat(app.get(respond("flush", "Content-Type: text/plain, text/plain"))
                        .header("Content-Type"))
                .singleElement()
                .asString()
                .matches("text/plain(;[^,]*)?");
    }

    @TestFactory
    Stream<DynamicTest> everyWayToCommitNormalizesAndCountsOnce() {
        return ways.stream()
                .map(way -> dynamicTest(way, () -> {
                    long before = app.count("direction", "response", "header", "cross-origin-opener-policy");
                    RawResponse response = app.get(respond(
                            way,
                            "Cross-Origin-Opener-Policy: a",
                            "cross-origin-opener-policy: a",
                            "Cross-Origin-Opener-Policy: a"));
                    assertThat(response.header("Cross-Origin-Opener-Policy")).containsExactly("a");
                    await().untilAsserted(() -> assertThat(
                                    app.count("direction", "response", "header", "cross-origin-opener-policy"))
                            .isEqualTo(before + 1));
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyWayToCommitNormalizesAHeaderOfManyLines() {
        String[] lines =
                IntStream.range(0, 100).mapToObj(line -> "Allow: M" + line / 2).toArray(String[]::new);
        String distinct =
                IntStream.range(0, 50).mapToObj(member -> "M" + member).collect(Collectors.joining(", "));
        return ways.stream()
                .map(way -> dynamicTest(way, () -> {
                    long before = app.count("direction", "response", "header", "allow");

                    assertThat(app.get(respond(way, lines)).header("Allow")).containsExactly(distinct);
                    await().untilAsserted(() -> assertThat(app.count("direction", "response", "header", "allow"))
                            .isEqualTo(before + 1));
                }));
    }

    @TestFactory
    Stream<DynamicTest> aRelayedTransferEncodingLeavesOneFraming() {
        return Stream.of("relayed", "return", "flush")
                .map(way -> dynamicTest(way, () -> {
                    RawResponse response = app.get(respond(way, "Transfer-Encoding: chunked"));
                    assertThat(response.lines())
                            .filteredOn(line -> line.key().matches("(?i)Transfer-Encoding|Content-Length"))
                            .singleElement()
                            .satisfies(line -> assertThat(line.value()).matches("chunked|[0-9]+"));
                    assertThat(response.body()).isEqualTo(app.get(respond(way)).body());
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "a/b;v=\"1,2\""})
    void aContentTypeAddedTwiceIsSentOnce(String type) {
        assertThat(app.get(respond("flush", "Content-Type: " + type, "Content-Type: " + type))
                        .header("Content-Type"))
                .singleElement()
                .asString()
                .startsWith("a/b");
    }

    @Test
    void differentValuesStayAsTheyCame() {
        assertThat(app.get(respond("return", "ETag: \"a\"", "ETag: \"a\"", "ETag: \"b\""))
                        .header("ETag"))
                .containsExactly("\"a\"", "\"a\"", "\"b\"");
    }

    @Test
    void anEventArrivesWhileTheResponseIsStillOpen() throws IOException {
        try (RawHttp http = new RawHttp(app.port())) {
            http.send("GET " + respond("events", DOUBLED), null);
            assertThat(http.readHead().header("X-Frame-Options")).containsExactly("DENY");
            assertThat(new String(http.readChunk(), UTF_8)).startsWith("data:");
        }
    }

    @Test
    void anExcludedPathKeepsItsDoubles() {
        assertThat(app.get(respond("excluded", DOUBLED)).header("X-Frame-Options"))
                .containsExactly("DENY", "DENY");
    }

    @Test
    void requestsAreLeftAloneWhenOnlyResponsesAreOn() {
        assertThat(byName(app.get("/lines", "X-Api-Key: 1", "X-Api-Key: 2").bodyLines()))
                .containsEntry("x-api-key", List.of("1", "2"));
    }

    @Test
    void reportModeOnlyCounts() {
        try (RunningApp reporting = RunningApp.start(
                type, "sortprop.response-headers.enabled=true", "sortprop.response-headers.mode=report")) {
            assertThat(reporting.get(respond("return", DOUBLED)).header("X-Frame-Options"))
                    .containsExactly("DENY", "DENY");
            await().untilAsserted(() -> assertThat(
                            reporting.count("direction", "response", "mode", "report", "outcome", "collapsed"))
                    .isEqualTo(1));
            RawResponse relayed = reporting.get(respond("flush", "Transfer-Encoding: chunked"));
            if (RunningApp.SERVER.equals("Tomcat")) {
                assertThat(relayed.header("Transfer-Encoding")).hasSize(2);
            }
            // The others frame such a response once by themselves.
            int repeats = RunningApp.SERVER.matches("Tomcat|Netty") ? 1 : 0;
            assertThat(reporting.count("header", "transfer-encoding")).isEqualTo(repeats);
        }
    }
}
