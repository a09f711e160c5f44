package io.github.sortprop.spring.support;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.sortprop.testkit.Allocation;
import io.github.sortprop.testkit.CaseFile;
import io.github.sortprop.testkit.H2c;
import io.github.sortprop.testkit.HeaderCase;
import io.github.sortprop.testkit.RawConnection;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/**
 * What both web stacks must do with requests. The app answers {@code /received} with the lines as they came,
 * {@code /wrapped} with whether it got our wrapper, {@code /shape} with the request's class and names, and
 * any other path with the lines that it sees.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
public abstract class RequestContract {

    private static final String[] CONTRADICTION = {"Authorization: Bearer secret-1", "Authorization: Bearer secret-2"};

    private final Class<?> type;
    private final String contextPathKey;
    protected RunningApp app;
    protected RunningApp excluding;

    protected RequestContract(Class<?> type, String contextPathKey) {
        this.type = type;
        this.contextPathKey = contextPathKey;
    }

    @BeforeAll
    void start() {
        app = RunningApp.start(type, "server.http2.enabled=true");
        excluding = RunningApp.start(
                type,
                "server.http2.enabled=true",
                contextPathKey + "=/shop",
                "sortprop.request-headers.exclude-paths=/hooks/**");
    }

    @AfterAll
    void stop() {
        app.close();
        excluding.close();
    }

    @TestFactory
    Stream<DynamicTest> defaultCases() {
        return cases(CaseFile.read("defaults"));
    }

    @TestFactory
    Stream<DynamicTest> reportedCases() {
        return cases(CaseFile.read("reported"));
    }

    @TestFactory
    Stream<DynamicTest> configuredCases() {
        return cases(CaseFile.read("configured"));
    }

    @TestFactory
    Stream<DynamicTest> chosenCases() {
        return cases(CaseFile.read("chosen"));
    }

    @TestFactory
    Stream<DynamicTest> listCases() {
        return cases(CaseFile.read("lists"));
    }

    private Stream<DynamicTest> cases(CaseFile file) {
        RunningApp configured = RunningApp.start(type, file.settings());
        return file.cases().stream()
                .map(this::asItArrives)
                .map(example -> dynamicTest(
                        example.title(), () -> example.checkRequest(configured.get("/lines", example.sentText()))))
                .onClose(configured::close);
    }

    /** Undertow joins cookies while it parses, which the twin test shows the plain app to do too. */
    protected HeaderCase asItArrives(HeaderCase example) {
        return RunningApp.SERVER.equals("Undertow") ? example.withLinesJoined("Cookie", "; ") : example;
    }

    @Test
    void aRefusalIsAProblemThatNamesTheHeaderAndNoValue(CapturedOutput log) {
        RawResponse response = app.get("/lines", CONTRADICTION);
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.header("Content-Type")).containsExactly("application/problem+json");
        assertThat(response.body()).isEqualTo("""
                {"type":"about:blank","title":"Bad Request","status":400,\
                "detail":"Contradicting values in request header Authorization. Send one value for each header.",\
                "headers":["Authorization"]}""");
        assertThat(log).doesNotContain("secret-");
    }

    @Test
    void onlyARequestThatChangesWithNoHookIsWrapped() {
        assertThat(app.get("/wrapped", "Accept: text/plain, */*", "User-Agent: A (b, c)")
                        .body())
                .isEqualTo("false");
        assertThat(app.get("/wrapped", "X-Real-IP: 1, 2", "DPoP: a", "DPoP: a").body())
                .isEqualTo("false");

        assertThat(app.get("/wrapped", "X-A: 1", "X-A: 1").body()).isEqualTo(String.valueOf(!RunningApp.HOOKED));
    }

    @Test
    void afterAHookAChangedRequestHasTheClassAndTheOrderOfNamesOfACleanOne() throws IOException {
        assumeTrue(RunningApp.HOOKED);
        String[] clean = {"x-b: 1", "x-a: 1", "x-c: 1"};
        String[] doubled = {"x-b: 1", "x-a: 1", "x-b: 1", "x-c: 1", "x-a: 1"};

        assertThat(app.get("/shape", doubled).body())
                .isEqualTo(app.get("/shape", clean).body())
                .contains("x-b, x-a, x-c");
        assumeFalse(app.speaksAjp());
        for (boolean bodyToCome : List.of(false, true)) {
            try (RawHttp changed = H2c.start(app.port(), "/shape", bodyToCome, doubled);
                    RawHttp same = H2c.start(app.port(), "/shape", bodyToCome, clean)) {
                assertThat(H2c.readBody(changed)).isEqualTo(H2c.readBody(same)).contains("x-b, x-a, x-c");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, /none", "%d, /none", "1, /wrapped"})
    void tenTimesTheSpellingsOfANameCostAboutTenTimesTheBytes(String value, String excluded) {
        assumeTrue(RunningApp.SERVER.matches("Netty|Jetty"), "The others give a name in one spelling");
        String roomy = "server.max-http-request-header-size=200KB";
        try (RunningApp ours = RunningApp.start(type, roomy, "sortprop.request-headers.exclude-paths=" + excluded);
                RunningApp plain = RunningApp.start(type, roomy, RunningApp.WITHOUT_SORTPROP)) {
            // Jetty's own parsing is not linear.
            assertThat(bytesForSpellings(ours, 3_600, value) - bytesForSpellings(plain, 3_600, value))
                    .isLessThan(20 * bytesForSpellings(ours, 360, value));
        }
    }

    private static long bytesForSpellings(RunningApp app, int count, String value) {
        String[] lines = IntStream.range(0, count)
                .mapToObj(line -> spelling("abcdefghijkl", line) + ":" + value.formatted(line))
                .toArray(String[]::new);
        return Allocation.bytesOfAllThreads(
                () -> assertThat(app.get("/wrapped", lines).status()).isEqualTo(200));
    }

    /** Each bit of the number gives the case of one letter. */
    private static String spelling(String name, int number) {
        return IntStream.range(0, name.length())
                .map(at -> (number >> at & 1) == 0 ? name.charAt(at) : Character.toUpperCase(name.charAt(at)))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    @Test
    void theReceivedLinesStayReachable() {
        assertThat(byName(app.get("/received", "X-A: 1", "x-a: 2").bodyLines()))
                .containsEntry("x-a", List.of("1", "2"));
        assertThat(byName(app.get("/received", "X-A: 1").bodyLines())).containsEntry("x-a", List.of("1"));
    }

    @Test
    void theReceivedLinesOfOneNameAreTogether() {
        assertThat(app.get("/received", "X-A: 1", "X-B: 2", "x-a: 3").body()).containsIgnoringCase("X-A: 1\nX-A: 3");
    }

    @Test
    void theNamesKeepTheirOrder() {
        assumeFalse(RunningApp.SERVER.equals("Undertow"), "It does not list names as they came");

        assertThat(names(app, "X-B: 1", "DPoP: 1", "x-b: 1", "dpop: 2", "a: 1"))
                .containsExactly("host", "x-b", "dpop", "dpop", "a");
    }

    private static Stream<String> names(RunningApp app, String... lines) {
        return app.get("/lines", lines).bodyLines().stream()
                .map(line -> line.key().toLowerCase(Locale.ROOT));
    }

    @Test
    void aRepeatIsFoundAmongManyNames() {
        String[] lines = IntStream.rangeClosed(0, 70)
                .mapToObj(i -> "n" + i % 70 + ": " + i % 70)
                .toArray(String[]::new);
        assertThat(byName(app.get("/lines", lines).bodyLines())).hasSize(71).containsEntry("n0", List.of("0"));
    }

    @Test
    void pipelinedRequestsEachGetTheirOwnDecision() throws IOException {
        assumeFalse(app.speaksAjp());
        String head = "GET /received HTTP/1.1\r\nHost: localhost\r\n";
        try (RawHttp http = new RawHttp(app.port())) {
            http.write(Stream.of("X-A: 1\r\nX-A: 2", "X-A: 3", "X-A: 4\r\nX-A: 5", "Origin: a, b")
                    .map(lines -> head + lines + "\r\n\r\n")
                    .collect(Collectors.joining())
                    .getBytes(UTF_8));
            for (List<String> sent : List.of(List.of("1", "2"), List.of("3"), List.of("4", "5"))) {
                assertThat(byName(http.read().bodyLines())).containsEntry("x-a", sent);
            }
            assertThat(http.read().status()).isEqualTo(400);
        }
    }

    @Test
    void aRefusedHeadRequestGetsThe400() throws IOException {
        try (RawConnection http = app.connect()) {
            http.send("HEAD /lines", null, CONTRADICTION);
            assertThat(http.readHead().status()).isEqualTo(400);
        }
    }

    @Test
    void aHeaderThatAControllerBindsToAListKeepsItsLines() {
        assertThat(app.get("/items", "X-Item: a", "X-Item: b").body()).isEqualTo("[a, b]");
    }

    @Test
    void aHeaderCountsOnce() {
        app.get("/lines", "X-Correlation-Id: 1", "x-correlation-id: 1");
        assertThat(app.count(
                        "direction",
                        "request",
                        "mode",
                        "enforce",
                        "header",
                        "x-correlation-id",
                        "outcome",
                        "collapsed"))
                .isEqualTo(1);
    }

    @Test
    void pathsAreExcludedWithinTheApplication() {
        assertThat(byName(excluding.get("/shop/hooks/pay", CONTRADICTION).bodyLines())
                        .get("authorization"))
                .hasSize(2);
        assertThat(excluding.get("/shop/hooks/pay?a=/../b", CONTRADICTION).status())
                .isEqualTo(200);
        assertThat(excluding
                        .get((app.speaksAjp() ? "" : "http://localhost") + "/shop/hooks/pay", CONTRADICTION)
                        .status())
                .isEqualTo(200);
        assertThat(excluding.get("/shop/lines", CONTRADICTION).body()).contains("Contradicting");
        assertThat(byName(excluding.get("/shop/lines", "X-A: 1", "X-A: 1").bodyLines()))
                .containsEntry("x-a", List.of("1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../lines",
                "%2e%2E/lines",
                ".%2e/lines",
                "./pay",
                "..;x/lines",
                "..%2flines",
                "..%5clines",
                "%zz"
            })
    void aDoubtfulPathIsNeverExcluded(String rest) {
        // Some of these the server refuses by itself.
        assertThat(excluding.get("/shop/hooks/" + rest, CONTRADICTION).status()).isEqualTo(400);
    }

    @Test
    void http2CookiesAreTheServersAndNoRepeat() throws IOException {
        assumeFalse(app.speaksAjp());
        String[] cookies = {"cookie: a=1", "cookie: a=1"};
        String untouched = H2c.get(excluding.port(), "/shop/hooks/lines", cookies);

        String body = H2c.get(app.port(), "/lines", cookies[0], cookies[1], "x-a: 1", "x-a: 1");

        assertThat(byName(HeaderCase.lines(body.lines().toArray(String[]::new))))
                .containsEntry(
                        "cookie",
                        byName(HeaderCase.lines(untouched.lines().toArray(String[]::new)))
                                .get("cookie"))
                .containsEntry("x-a", List.of("1"));
        assertThat(app.count("header", "cookie")).isZero();
    }

    @Test
    void aTurkishLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try (RunningApp turkish = RunningApp.start(
                type,
                "sortprop.request-headers.policies.last=X-ID",
                "sortprop.request-headers.policies.unique=X-LIST")) {
            assertThat(byName(turkish.get("/lines", "X-REQUEST-ID: 1, 1", "x-id: 1", "X-ID: 2", "x-list: a, a")
                            .bodyLines()))
                    .containsEntry("x-request-id", List.of("1"))
                    .containsEntry("x-id", List.of("2"))
                    .containsEntry("x-list", List.of("a"));
            assertThat(turkish.count("header", "x-id")).isEqualTo(1);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void asManyLinesAsTheServerAccepts() {
        int accepted = 1;
        for (int step = 2048; step > 0; step /= 2) {
            accepted += accepts(accepted + step) ? step : 0;
        }
        assertThat(accepted).isBetween(90, 4000);
        assertThat(byName(app.get("/lines", numbered(accepted)).bodyLines())).containsEntry("a", List.of("0"));
    }

    private boolean accepts(int lines) {
        try (RawConnection http = app.connect()) {
            http.send("GET /wrapped", null, numbered(lines));
            int status = http.readHead().status();
            // Tomcat's AJP parser answers too many lines with a 500 of its own.
            assertThat(status).isLessThan(app.speaksAjp() ? 501 : 500);
            return status == 200;
        } catch (IOException reset) {
            return false;
        }
    }

    private static String[] numbered(int count) {
        return IntStream.range(0, count).mapToObj(i -> "a:0").toArray(String[]::new);
    }

    @Test
    void aRefusedBodyIsNeverTakenForTheNextRequest() throws IOException {
        byte[] body =
                "GET /lines HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(50).getBytes(UTF_8);
        for (int i = 0; i < 20; i++) {
            try (RawConnection http = app.connect()) {
                http.send("POST /lines", body, CONTRADICTION);
                RawResponse refusal = http.read();

                assertThat(refusal.status()).isEqualTo(400);
                if (refusal.header("Connection").contains("close")) {
                    assertThatIOException().as("an answer after close").isThrownBy(http::read);
                } else {
                    http.send("GET /wrapped", null);
                    assertThat(http.read().body()).isEqualTo("false");
                }
            }
        }
    }

    @Test
    void aBodyArrivesWholeBesideAnotherHeadersRepeat() {
        assertThat(app.post(
                                "/upload",
                                "--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f\"\r\n\r\nwhole\r\n--B--\r\n",
                                "X-Request-Id: 1",
                                "Content-Type: multipart/form-data; boundary=B",
                                "Authorization: Bearer a",
                                "X-Request-Id: 1")
                        .body())
                .isEqualTo("whole");
    }

    @Test
    void manyClientsEachSeeOnlyTheirOwnHeaders() throws Exception {
        List<Callable<Integer>> clients = new ArrayList<>();
        IntStream.range(0, 32).forEach(client -> clients.add(() -> converse(client, 625)));
        ExecutorService threads = Executors.newFixedThreadPool(clients.size());
        try {
            int answered = 0;
            for (Future<Integer> client : threads.invokeAll(clients)) {
                answered += client.get();
            }
            assertThat(answered).isEqualTo(20_000);
        } finally {
            threads.shutdown();
        }
    }

    /** Reconnects only when the server says that it closes, as Tomcat does after a 400. */
    private int converse(int client, int requests) throws IOException {
        int done = 0;
        while (done < requests) {
            try (RawConnection http = app.connect()) {
                boolean open = true;
                while (open && done < requests) {
                    open = !exchange(http, client + "-" + done, done++ % 5)
                            .header("Connection")
                            .contains("close");
                }
            }
        }
        return done;
    }

    private static RawResponse exchange(RawConnection http, String id, int kind) throws IOException {
        String key = "X-Api-Key: " + id;
        http.send("GET /lines", null, kind < 2 ? new String[] {key} : new String[] {key, kind == 4 ? key + "x" : key});
        RawResponse response = http.read();
        assertThat(response.status()).isEqualTo(kind == 4 ? 400 : 200);
        if (kind != 4) {
            assertThat(byName(response.bodyLines()))
                    .isEqualTo(Map.of("host", List.of("localhost"), "x-api-key", List.of(id)));
        }
        return response;
    }

    @Test
    void aTeamReportsThenAdjustsThenEnforces(CapturedOutput log) {
        String[] tenants = {"X-Tenant-Id: secret-1", "X-Tenant-Id: secret-2", "Accept: */*", "Accept: */*"};
        List<String> common =
                List.of("management.endpoints.web.exposure.include=metrics", "logging.level.io.github.sortprop=trace");
        String counter = "/actuator/metrics/sortprop.headers.duplicates";
        try (RunningApp reporting = RunningApp.start(type, with(common, "mode=report"))) {
            assertThat(reporting.get(counter).body()).contains("\"value\":0.0");
            assertThat(reporting.get("/wrapped", tenants).body()).isEqualTo("false");
            assertThat(byName(reporting.get("/lines", tenants).bodyLines()))
                    .containsAllEntriesOf(byName(HeaderCase.lines(tenants)));
            assertThat(reporting
                            .get(counter + "?tag=outcome:rejected&tag=mode:report")
                            .body())
                    .contains("\"value\":2.0", "x-tenant-id");
            assertThat(log)
                    .contains(
                            "Would refuse a request with different values of request header X-Tenant-Id",
                            "Would collapse equal values of request header Accept");
        }
        try (RunningApp enforcing = RunningApp.start(type, with(common, "policies.last=X-Tenant-Id"))) {
            assertThat(byName(enforcing.get("/lines", tenants).bodyLines()))
                    .containsEntry("x-tenant-id", List.of("secret-2"));
            assertThat(enforcing.get("/lines", CONTRADICTION).status()).isEqualTo(400);
            assertThat(enforcing
                            .get(counter + "?tag=outcome:rejected&tag=mode:enforce")
                            .body())
                    .contains("\"value\":1.0", "authorization");
        }
        assertThat(log).doesNotContain("secret-");
    }

    private static List<String> with(List<String> settings, String requestSetting) {
        return Stream.concat(settings.stream(), Stream.of("sortprop.request-headers." + requestSetting))
                .toList();
    }
}
