package io.github.sortprop.spring.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sortprop.testkit.H2c;
import io.github.sortprop.testkit.HeaderCase;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/**
 * What both web stacks must do where the server itself reads headers, and on a management port. The app answers
 * {@code /url} with its own URL, and {@code /upload} with the part named {@code f}.
 */
@ExtendWith(OutputCaptureExtension.class)
public abstract class PlatformContract {

    private static final String CLOUD = "spring.main.cloud-platform=kubernetes";
    private static final String LAST = "sortprop.request-headers.policies.last=X-Forwarded-Host";
    private static final String HTTPS = "X-Forwarded-Proto: https";
    private static final String[] SPOOFED = {HTTPS, "X-Forwarded-Host: spoof.example", "X-Forwarded-Host: shop.example"
    };
    private static final String[] DOUBLED = {HTTPS, "X-Forwarded-Host: shop.example, shop.example"};
    private static final String[] CONTRADICTION = {"Authorization: Bearer a", "Authorization: Bearer b"};
    private static final String NOT_FOLLOWED = "The server will not follow your policy for X-Forwarded-Host";

    private final Class<?> type;

    protected PlatformContract(Class<?> type) {
        this.type = type;
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void theServerReadsTheNormalizedHeadersOverEachProtocol(String scheme, @TempDir Path folder) throws Exception {
        assumeTrue(RunningApp.HOOKED);
        Tls tls = Tls.create(folder);
        List<String> settings = new ArrayList<>(List.of(CLOUD, LAST, "server.http2.enabled=true"));
        settings.addAll(scheme.equals("https") ? tls.serverSettings() : List.of());
        try (RunningApp app = RunningApp.start(type, settings)) {
            for (HttpClient.Version version : HttpClient.Version.values()) {
                Client client = new Client(
                        HttpClient.newBuilder()
                                .version(version)
                                .sslContext(tls.clientContext())
                                .build(),
                        scheme + "://localhost:" + app.port());
                assertThat(client.send("/url", "", SPOOFED)).isEqualTo("https://shop.example/url");
                assertThat(client.send("/url", "", DOUBLED)).isEqualTo("https://shop.example/url");
                assertThat(client.send("/url", "", HTTPS, DOUBLED[1], "X-Forwarded-Port: 8443, 8443"))
                        .isEqualTo("https://shop.example:8443/url");
                assertThat(client.send(
                                "/upload",
                                "--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f\"\r\n\r\nwhole\r\n--B--\r\n",
                                "Content-Type: multipart/form-data; boundary=B, multipart/form-data"))
                        .isEqualTo("whole");
                assertThat(client.send("/url", "", CONTRADICTION)).contains("Contradicting");
            }
            assertThat(app.count("header", "x-forwarded-host", "outcome", "dropped"))
                    .isEqualTo(2);
            assertThat(app.count("outcome", "rejected")).isEqualTo(2);
        }
    }

    @Test
    void theDefaultsMendADoubledHostAndTheLogSaysWhere(CapturedOutput log) throws IOException {
        try (RunningApp app = RunningApp.start(type, CLOUD, "server.http2.enabled=true")) {
            assertThat(log)
                    .contains("requests are normalized in " + (RunningApp.HOOKED ? RunningApp.SERVER : "the filter"))
                    .doesNotContain("cannot hook", "will not follow");
            assumeTrue(RunningApp.HOOKED);
            assertThat(app.get("/url", DOUBLED).body()).isEqualTo("https://shop.example/url");
            assertThat(H2c.get(
                            app.port(), "/url", "x-forwarded-proto: https", "x-forwarded-host: a.example, a.example"))
                    .isEqualTo("https://a.example/url");
        }
    }

    @Test
    void theReceivedLinesHoldWhatTheServerConsumesWhetherOrNotAnotherRepeats() {
        assumeTrue(RunningApp.HOOKED);
        String hop = "X-Forwarded-For: 203.0.113.9";
        try (RunningApp app = RunningApp.start(type, CLOUD)) {
            assertThat(app.get("/received", hop).body()).containsIgnoringCase(hop);
            assertThat(app.get("/received", hop, "X-A: 1", "X-A: 1").body()).containsIgnoringCase(hop);
            assertThat(app.get("/received", hop + ", 203.0.113.7", "X-Real-IP: 1, 2")
                            .body())
                    .containsIgnoringCase(hop + ", 203.0.113.7");
            assertThat(app.count("header", "x-real-ip")).isEqualTo(1);
        }
    }

    @Test
    void whatTheServersForwardingLeavesOfAChainIsNoNewRepeat() {
        try (RunningApp app =
                RunningApp.start(type, CLOUD, "sortprop.request-headers.policies.collapse=X-Forwarded-For")) {
            app.get("/received", "X-Forwarded-For: 203.0.113.9, 203.0.113.9, 203.0.113.7");

            assertThat(app.count("header", "x-forwarded-for")).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"enforce", "report"})
    void noFixIsClaimedOfWhatTheServerHasReadAlready(String mode, CapturedOutput log) {
        try (RunningApp app = RunningApp.start(
                type,
                CLOUD,
                LAST,
                "sortprop.request-headers.in-server=false",
                "sortprop.request-headers.mode=" + mode)) {
            assertThat(app.get("/url", SPOOFED).body()).contains("spoof.example");
            app.get("/url", HTTPS, HTTPS);

            assertThat(app.count("header", "x-forwarded-host")).isEqualTo(1);
            assertThat(app.count("header", "x-forwarded-host", "outcome", "suspected"))
                    .isEqualTo(1);
            assertThat(app.count("header", "x-forwarded-proto", "outcome", "collapsed"))
                    .isEqualTo(1);
            assertThat(log.getOut().lines().filter(line -> line.contains("uncorrected")))
                    .singleElement()
                    .asString()
                    .contains("WARN")
                    .containsIgnoringCase("X-Forwarded-Host");
        }
    }

    @Test
    void reportModeChangesNothingThatTheServerReads() {
        try (RunningApp reporting = RunningApp.start(type, CLOUD, LAST, "sortprop.request-headers.mode=report");
                RunningApp off = RunningApp.start(type, CLOUD, "sortprop.request-headers.enabled=false")) {
            for (String path : List.of("/url", "/lines")) {
                for (String[] lines : List.of(SPOOFED, DOUBLED, CONTRADICTION)) {
                    assertThat(reporting.get(path, lines).body().replace(":" + reporting.port(), ":" + off.port()))
                            .isEqualTo(off.get(path, lines).body());
                }
            }
            assertThat(reporting.get("/url", SPOOFED).body()).contains("spoof.example");
            assertThat(reporting.count("outcome", "rejected")).isEqualTo(2);
        }
    }

    @Test
    void aPolicyThatTheServerWillNotFollowIsWarnedAbout(CapturedOutput log) {
        String noHook = "sortprop.request-headers.in-server=false";
        RunningApp.start(type, LAST, noHook).close();
        RunningApp.start(type, CLOUD, LAST, noHook, RunningApp.FORWARDED_HEADERS)
                .close();
        assertThat(log).doesNotContain(NOT_FOLLOWED);

        RunningApp.start(type, CLOUD, LAST, "sortprop.request-headers.in-server=true")
                .close();
        assertThat(log.getOut().contains(NOT_FOLLOWED)).isEqualTo(RunningApp.SERVER.equals("Undertow"));

        RunningApp.start(type, LAST, noHook, RunningApp.NATIVE_FORWARDING).close();
        assertThat(log).contains(NOT_FOLLOWED, "Remove sortprop.request-headers.in-server");
    }

    @Test
    void theManagementPortHasTheSameRules() {
        try (RunningApp app = RunningApp.start(
                type,
                List.of(
                        CLOUD,
                        LAST,
                        "management.server.port=0",
                        "management.server.address=127.0.0.1",
                        "management.server.base-path=/manage",
                        "management.endpoints.web.exposure.include=*",
                        "management.endpoints.web.cors.allowed-origins=https://app.example",
                        "sortprop.request-headers.exclude-paths=/actuator/beans",
                        "sortprop.response-headers.enabled=true"))) {
            int port = app.managementPort();
            assertThat(RawHttp.get(port, "/manage/actuator/health", CONTRADICTION)
                            .body())
                    .contains("Contradicting");
            assertThat(app.count("outcome", "rejected")).isEqualTo(1);
            assertThat(RawHttp.get(port, "/manage/actuator/beans", CONTRADICTION)
                            .status())
                    .isEqualTo(200);

            RawResponse cors =
                    RawHttp.get(port, "/manage/actuator/health", "Origin: https://app.example, https://app.example");
            assertThat(cors.status()).isEqualTo(200);
            assertThat(cors.header("Vary"))
                    .containsExactly("Origin", "Access-Control-Request-Method", "Access-Control-Request-Headers");
            if (RunningApp.HOOKED) {
                assertThat(RawHttp.get(port, "/manage/actuator", SPOOFED).body())
                        .contains("https://shop.example/manage/actuator");
            }
        }
    }

    /** The JDK's client sends each value as a line of its own. Without TLS, its first request upgrades to HTTP/2. */
    private record Client(HttpClient http, String url) {

        String send(String path, String body, String... lines) throws IOException, InterruptedException {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofSeconds(30));
            HeaderCase.lines(lines).forEach(line -> request.header(line.key(), line.value()));
            if (!body.isEmpty()) {
                request.POST(HttpRequest.BodyPublishers.ofString(body));
            }
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(response.version()).isEqualTo(http.version());
            return response.body();
        }
    }
}
