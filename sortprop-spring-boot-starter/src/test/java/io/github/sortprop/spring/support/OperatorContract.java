package io.github.sortprop.spring.support;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/**
 * What operators and apps learn of repeats, on both web stacks. The app has a {@link Listener}, and a refusal handler
 * that acts as the last segment of the path says.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
public abstract class OperatorContract {

    protected static final String[] CONTRADICTION = {"Authorization: Bearer secret-1", "Authorization: Bearer secret-2"
    };
    protected static final String OWN_400 = "\"detail\":\"Contradicting values in request header Authorization.";
    protected static final AtomicBoolean HANDLER_ENDED = new AtomicBoolean();
    private static final int FLOOD = 100_000;
    private static final String ENDPOINT = "/actuator/sortprop";
    private static final String EXPOSED = "management.endpoints.web.exposure.include=sortprop";

    private final Class<?> type;
    protected RunningApp app;

    protected OperatorContract(Class<?> type) {
        this.type = type;
    }

    @BeforeAll
    void start() {
        app = RunningApp.start(
                type,
                EXPOSED,
                "spring.main.cloud-platform=kubernetes",
                "sortprop.request-headers.policies.last=X-Own-*",
                "sortprop.request-headers.exclude-paths=/excluded",
                "sortprop.response-headers.enabled=true");
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @BeforeEach
    void forget() {
        app.context().getBean(Listener.class).heard.clear();
    }

    protected List<RepeatedHeadersEvent> heard() {
        return List.copyOf(app.context().getBean(Listener.class).heard);
    }

    @Test
    void theLogTheEndpointAndTheEventSayWhereAndHoldNoSecret(CapturedOutput log) {
        for (int i = 0; i < 2; i++) {
            app.post(
                    "/hooks;jsessionid=secret/pay;a=secret?token=secret",
                    "",
                    "X-Own-A: secret-1",
                    "X-Own-A: secret-2",
                    "X-Forwarded-For: 203.0.113.9",
                    "User-Agent: secret/1");
        }
        String where = "POST /hooks/pay from 127.0.0.1";
        assertThat(log.getOut().toLowerCase(Locale.ROOT))
                .containsOnlyOnce(("request header X-Own-A (policy last) in " + where + ".").toLowerCase(Locale.ROOT));
        assertThat(row("X-Own-A"))
                .containsAllEntriesOf(Map.of(
                        "direction",
                        "request",
                        "outcome",
                        "dropped",
                        "policy",
                        "last",
                        "method",
                        "POST",
                        "path",
                        "/hooks/pay",
                        "peer",
                        "127.0.0.1"))
                .satisfies(row -> {
                    assertThat(row.get("count")).hasToString("2");
                    assertThat(Instant.parse((String) row.get("lastSeen")))
                            .isBetween(Instant.now().minusSeconds(600), Instant.now());
                    assertThat(row).containsEntry("advice", "Your settings ask for that.");
                });
        assertThat(heard()).hasSize(2).allSatisfy(event -> {
            assertThat(event.toString()).contains(where);
            assertThat(event.enforced()).isTrue();
            assertThat(event.headers()).extracting(HeaderEvent::outcome).containsExactly(HeaderOutcome.DROPPED);
            assertThat(byName(event.received()))
                    .containsEntry("user-agent", List.of("secret/1"))
                    .containsEntry("x-own-a", List.of("secret-1", "secret-2"));
        });
        assertThat(log + app.get(ENDPOINT).body() + heard()).doesNotContain("secret", "203.0.113.9");
    }

    @Test
    void aSuspectedRepeatReachesTheLogTheCounterTheEventAndTheEndpoint(CapturedOutput log) {
        RawResponse response = app.get("/lines", "X-Amz-Date: secret,secret");

        assertThat(response.body()).contains(": secret,secret");
        assertThat(app.count("header", "x-amz-*", "outcome", "suspected")).isEqualTo(1);
        assertThat(heard())
                .singleElement()
                .satisfies(event -> assertThat(event.headers())
                        .extracting(HeaderEvent::outcome)
                        .containsExactly(HeaderOutcome.SUSPECTED));
        assertThat(row("X-Amz-Date")).containsEntry("outcome", "suspected");
        assertThat((String) row("X-Amz-Date").get("advice"))
                .contains("policies.collapse")
                .isSubstringOf(log.getOut());
        assertThat(log + app.get(ENDPOINT).body()).doesNotContain("secret");
    }

    @Test
    void aResponsesRepeatSaysWhereToo(CapturedOutput log) {
        app.get("/respond/return?lines=ETag:secret-1%0AETag:secret-2", "X-Forwarded-For: 203.0.113.9");
        await().untilAsserted(() ->
                assertThat(log).contains("header ETag (policy collapse) in GET /respond/return from 127.0.0.1."));
        assertThat(row("ETag")).containsEntry("direction", "response").containsEntry("outcome", "kept");
        assertThat((String) row("ETag").get("advice")).isNotEmpty().isSubstringOf(log.getOut());
        assertThat(heard()).isEmpty();
    }

    @Test
    void aLongPathIsCutShort() {
        app.get("/hooks/" + "x".repeat(3000), "X-Own-B: 1", "X-Own-B: 2");
        assertThat((String) row("X-Own-B").get("path")).startsWith("/hooks/xxx").hasSizeLessThan(210);
    }

    @Test
    void theEndpointHasTheSettingsInForce() {
        assertThat(app.get(ENDPOINT).body())
                .contains(
                        "\"strategy\":\"sort\"",
                        "\"mode\":\"enforce\",\"defaultPolicy\":\"collapse\",\"policies\":{\"last\":[\"X-Own-*\"]}",
                        "\"excludePaths\":[\"/excluded\"]",
                        "\"preservedForControllers\":[\"X-Item\"]",
                        "\"judgedIn\":\"" + (RunningApp.HOOKED ? RunningApp.SERVER : "the filter"));
    }

    @Test
    void theEndpointIsAbsentUnlessExposed() {
        assertThat(app.get(ENDPOINT).status()).isEqualTo(200);
        assertThat(app.post(ENDPOINT, "{}", "Content-Type: application/json").status())
                .isEqualTo(405);
        try (RunningApp hidden = RunningApp.start(type)) {
            assertThat(hidden.get("/actuator/health").status()).isEqualTo(200);
            assertThat(hidden.get(ENDPOINT).status()).isEqualTo(404);
        }
    }

    @Test
    void aFloodOfNamesAndPathsLeavesTheEndpointAndTheLogBoundedAndHidesNoOtherOutcome(CapturedOutput log)
            throws IOException {
        try (RunningApp reporting = RunningApp.start(type, EXPOSED, "sortprop.request-headers.mode=report")) {
            flood(reporting, "1");
            reporting.get("/lines", "X-Colour: 1", "X-Colour: 2");
            assertThat(reporting.get(ENDPOINT).body())
                    .contains("\"leftOut\":" + (FLOOD - 50))
                    .containsIgnoringCase("\"repeats\":[{\"direction\":\"request\",\"header\":\"X-Colour\"");

            flood(reporting, "2");
            for (int i = 0; i < 3; i++) {
                reporting.get("/lines", "X-Size: 1", "X-Size: 2");
            }
            assertThat(reporting.get(ENDPOINT).body())
                    .hasSizeLessThan(60_000)
                    .containsIgnoringCase("\"repeats\":[{\"direction\":\"request\",\"header\":\"X-Size\"");
            assertThat(log.getOut())
                    .containsIgnoringCase("Would keep different values of request header X-Colour")
                    .containsIgnoringCase("Would keep different values of request header X-Size");
            assertThat(log.getOut().lines().filter(line -> line.contains(" : Would ")))
                    .hasSize(2 * 50 + 1);
            assertThat(reporting.context().getBean(Listener.class).heard)
                    .hasSize(4)
                    .noneMatch(RepeatedHeadersEvent::enforced);
        }
    }

    /** Each request has a path and 25 names of its own, each with the value 1 and then the second one. */
    private static void flood(RunningApp app, String secondValue) throws IOException {
        int sent = 0;
        while (sent < FLOOD) {
            try (RawHttp http = new RawHttp(app.port())) {
                boolean open = true;
                while (open && sent < FLOOD) {
                    String[] lines = IntStream.range(sent, sent + 25)
                            .mapToObj(name -> List.of("n" + name + ": 1", "n" + name + ": " + secondValue))
                            .flatMap(List::stream)
                            .toArray(String[]::new);
                    http.send("GET /flood/" + sent, null, lines);
                    sent += 25;
                    open = !http.read().header("Connection").contains("close");
                }
            }
        }
    }

    @Test
    void cleanPreservedAndExcludedRequestsPublishNothing() {
        app.get("/lines", "Accept: text/plain, */*");
        app.get("/lines", "DPoP: a", "DPoP: b");
        app.get("/excluded", CONTRADICTION);
        assertThat(heard()).isEmpty();
        app.get("/lines", "X-A: 1", "X-A: 1", "X-B: a", "X-B: b");
        assertThat(heard())
                .singleElement()
                .satisfies(event -> assertThat(event.headers()).hasSize(2));
    }

    @Test
    void aListenerThatThrowsIsLoggedAndChangesNoAnswer(CapturedOutput log) {
        assertThat(app.get("/hooks/listener-fails", "X-A: secret", "X-A: secret")
                        .status())
                .isEqualTo(200);
        assertThat(app.get("/hooks/listener-fails", CONTRADICTION).status()).isEqualTo(400);
        assertThat(log)
                .contains("A listener failed", "IllegalStateException", "NumberFormatException", "Listener.on")
                .doesNotContain("secret", "On purpose");
    }

    @Test
    void aHandlerWritesTheRefusal() {
        RawResponse response = app.get("/hooks/own-format", CONTRADICTION);
        assertThat(response.status()).isEqualTo(422);
        assertThat(response.body()).isEqualTo("400 400 Bad Request [Authorization]");
        assertThat(heard())
                .singleElement()
                .satisfies(event -> assertThat(event.headers())
                        .extracting(HeaderEvent::outcome)
                        .containsExactly(HeaderOutcome.REJECTED));
    }

    @Test
    void aHandlerThatDoesNothingLeavesAnEmpty400() {
        RawResponse response = app.get("/hooks/nothing", CONTRADICTION);
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exception", "error"})
    void aHandlerThatThrowsIsReplaced(String how, CapturedOutput log) {
        RawResponse response = app.get("/hooks/" + how, CONTRADICTION);
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).contains(OWN_400);
        assertThat(response.header("X-Handler")).isEmpty();
        assertThat(log).contains("RefusalHandler failed").doesNotContain("secret");
    }

    @Test
    void aClientThatLeavesWhileTheHandlerWritesIsNoWarning(CapturedOutput log) throws IOException {
        int before = log.getOut().length();
        try (RawHttp http = new RawHttp(app.port())) {
            http.send("GET /hooks/endless", null, CONTRADICTION);
            assertThat(http.readHead().status()).isEqualTo(400);
        }

        await().until(() -> HANDLER_ENDED.getAndSet(false));
        await().during(Duration.ofMillis(300))
                .until(() -> !log.getOut().substring(before).matches("(?s).*(Handler|refusal) failed.*"));
    }

    private Map<String, Object> row(String header) {
        return app.repeats().stream()
                .filter(row -> header.equalsIgnoreCase((String) row.get("header")))
                .findFirst()
                .orElseThrow();
    }
}
