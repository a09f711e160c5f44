package io.github.sortprop.spring.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sortprop.testkit.RawResponse;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** What sortprop learns from the app, and tells a user who has set policies, on both web stacks. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
public abstract class GuidanceContract {

    private final Class<?> type;
    private RunningApp app;

    protected GuidanceContract(Class<?> type) {
        this.type = type;
    }

    @BeforeAll
    void start() {
        app = RunningApp.start(
                type,
                "spring.main.sources=" + Controllers.class.getName(),
                "management.endpoints.web.exposure.include=sortprop",
                "sortprop.request-headers.policies.last=Authorization,X-Tenant-Id,X-Org-Id,X-Edge-*",
                "sortprop.request-headers.policies.reject=X-Account-Id",
                "sortprop.request-headers.comma-free=X-Org-Id",
                "sortprop.request-headers.exclude-paths=/hooks/**",
                "sortprop.response-headers.enabled=true");
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    void whatTheUserAskedForIsSaidOnceAtInfo(CapturedOutput log) {
        app.get("/lines", "Authorization: Basic a", "Authorization: Bearer b");
        app.get("/lines", "Authorization: Basic a", "Authorization: Bearer b");

        assertThat(linesAbout("header Authorization", log))
                .singleElement()
                .asString()
                .contains(" INFO ")
                .endsWith("(policy last) in GET /lines from 127.0.0.1. Your settings ask for that.");
    }

    @Test
    void aRefusalThatTheUserAskedForStillWarns(CapturedOutput log) {
        app.get("/lines", "X-Account-Id: 1", "X-Account-Id: 2");

        assertThat(linesAbout("header X-Account-Id", log))
                .singleElement()
                .asString()
                .contains(" WARN ", "move it to");
    }

    @Test
    void aJoinedLineThatAPolicyMissesPointsToCommaFreeOnce(CapturedOutput log) {
        app.get("/hooks/excluded", "X-Tenant-Id: secret, proxy");
        app.get("/lines", "X-Tenant-Id: secret, proxy");

        assertThat(app.get("/lines", "X-Tenant-Id: secret, proxy", "X-Org-Id: secret, proxy")
                        .body())
                .containsIgnoringCase("X-Tenant-Id: secret, proxy\n")
                .containsIgnoringCase("X-Org-Id: proxy\n");
        assertThat(linesAbout("header X-Tenant-Id", log))
                .singleElement()
                .asString()
                .contains(" INFO ", "sortprop.request-headers.comma-free", "GET /lines from 127.0.0.1")
                .doesNotContain("secret");
    }

    @Test
    void aNumberNeedsNoSetting() {
        assertThat(app.get("/page", "X-Page: 3, 3").body()).isEqualTo("3");
        assertThat(app.get("/hooks/page", "X-Page: 3, 3").status()).isEqualTo(400);
    }

    /** Spring alone answers 400 to each of these but the last two. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        amount | 1,000.50   | 400
        amount | 12,50      | 400
        amount | 5,5        | 400
        amount | 100,100    | 400
        page   | 100,100    | 400
        page   | 666, 42    | 400
        page   | 666,42     | 400
        page   | 5,5        | 400
        page   | 100, 100   | 100
        amount | 5, 5       | 5
        amount | 2.50,2.50  | 400
        amount | 2.50       | 2.50
        page   | 100        | 100
        """)
    void onlyAJoinOfEqualCopiesIsUndone(String path, String line, String expected) {
        RawResponse response = app.get("/" + path, "X-" + path + ": " + line);

        assertThat(response.outcome()).isEqualTo(expected);
    }

    @Test
    void aControllerThatIsDeclaredByItsInterfaceKeepsItsList() {
        assertThat(app.get("/labels", "X-Label: a", "X-Label: b").body()).isEqualTo("[a, b]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x-edge-city | "policy":"last","syntax":"line","matched":"X-Edge-*","origin":"settings"
            Accept      | "policy":"collapse","syntax":"list","matched":"Accept","origin":"built-in"
            X-Label     | "policy":"preserve","syntax":"line","matched":"X-Label","origin":"controller"
            X-Page      | "policy":"collapse","syntax":"repeat","origin":"default"
            X.Unseen    | "policy":"collapse","syntax":"line","origin":"default"
            """)
    void theEndpointSaysWhatAHeaderWouldMeet(String name, String rule) {
        assertThat(app.get("/actuator/sortprop/" + name).body())
                .isEqualTo("{\"request\":{" + rule
                        + "},\"response\":{\"policy\":\"preserve\",\"syntax\":\"line\",\"origin\":\"default\"}}");
    }

    @Test
    void aDirectionThatIsOffIsWarnedAboutAndHasNoRule(CapturedOutput log) {
        try (RunningApp off = RunningApp.start(
                type, "sortprop.response-headers.mode=report", "management.endpoints.web.exposure.include=sortprop")) {
            assertThat(off.get("/actuator/sortprop/Content-Type").body()).isEqualTo("""
                    {"request":{"policy":"reject","syntax":"media-type","matched":"Content-Type","origin":"built-in"}}""");
        }
        assertThat(linesAbout("has no effect", log))
                .singleElement()
                .asString()
                .contains(" WARN ", "sortprop.response-headers.mode", "sortprop.response-headers.enabled is false");
    }

    private static List<String> linesAbout(String text, CapturedOutput log) {
        return log.getOut().lines().filter(line -> line.contains(text)).toList();
    }

    public static class Controllers {

        @Bean
        Labels labels() {
            return new LabelController();
        }
    }

    public interface Labels {}

    @RestController
    static class LabelController implements Labels {

        @GetMapping("/labels")
        String labels(@RequestHeader("X-Label") List<String> labels) {
            return labels.toString();
        }

        @GetMapping("/amount")
        String amount(@RequestHeader("X-Amount") BigDecimal amount) {
            return amount.toString();
        }

        @GetMapping({"/page", "/hooks/page"})
        String page(@RequestHeader("X-Page") int page) {
            return String.valueOf(page);
        }
    }
}
