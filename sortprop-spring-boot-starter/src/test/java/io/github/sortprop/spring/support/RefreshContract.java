package io.github.sortprop.spring.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.HeaderRulesCustomizer;
import io.github.sortprop.spring.RepeatedHeadersEvent;
import io.github.sortprop.spring.internal.decision.RuleSet;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import io.github.sortprop.testkit.RawHttp;
import io.github.sortprop.testkit.RawResponse;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.cloud.context.config.annotation.RefreshScope;
import org.springframework.cloud.context.refresh.ContextRefresher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** Spring Cloud's refresh of a changed file, on both web stacks. The app has the {@link Beans}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
public abstract class RefreshContract {

    private static final String REQUESTS = "sortprop.request-headers.";
    private static final String RESPONSES = "sortprop.response-headers.";
    private static final String REPORT = REQUESTS + "mode=report";
    private static final String[] CONTRADICTION = {"Authorization: Bearer secret-1", "Authorization: Bearer secret-2"};
    private static final String[] TWO_USERS = {"X-Acme-User: secret-1", "X-Acme-User: secret-2"};
    private static final String[] TWO_COLOURS = {"X-Colour: red", "X-Colour: blue"};
    private static final String[] ALL_FIRST = {REQUESTS + "default-policy=first", RESPONSES + "default-policy=first"};
    private static final String[] ALL_LAST = {REQUESTS + "default-policy=last", RESPONSES + "default-policy=last"};

    private final Class<?> type;
    private Path file;
    private RunningApp app;

    protected RefreshContract(Class<?> type) {
        this.type = type;
    }

    @BeforeAll
    void start(@TempDir Path folder) {
        file = folder.resolve("fleet.properties");
        write();
        app = RunningApp.start(
                type,
                "test.cloud=true",
                "spring.config.import=file:" + file,
                "management.server.port=0",
                "management.server.address=127.0.0.1",
                "management.endpoints.web.exposure.include=refresh,sortprop,configprops,health",
                "management.endpoint.configprops.show-values=always");
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @BeforeEach
    void reset() {
        refresh();
    }

    @Test
    void theModeChangesAtOnceAndTheCounterTheLogAndTheEndpointFollow(CapturedOutput log) {
        String[] tenants = {"X-Tenant-Id: secret-1", "X-Tenant-Id: secret-2"};
        assertThat(app.get("/lines", tenants).status()).isEqualTo(400);

        refresh(REPORT);
        assertThat(app.context()
                        .getBean(MeterRegistry.class)
                        .find("sortprop.headers.duplicates")
                        .tags("mode", "report", "header", "x-api-key")
                        .counter())
                .as("a series at zero")
                .isNotNull();
        assertThat(app.get("/lines", tenants).status()).isEqualTo(200);
        assertThat(RawHttp.get(app.managementPort(), "/actuator/health", CONTRADICTION)
                        .status())
                .isEqualTo(200);
        assertThat(actuator("sortprop"))
                .contains("\"enabled\":true,\"mode\":\"report\"")
                .contains("\"header\":\"X-Tenant-Id\",\"outcome\":\"rejected\",\"policy\":\"reject\",\"count\":2");

        refresh();
        assertThat(app.get("/lines", tenants).status()).isEqualTo(400);
        assertThat(app.count("header", "x-tenant-id", "mode", "enforce")).isEqualTo(2);
        assertThat(app.count("header", "x-tenant-id", "mode", "report")).isEqualTo(1);
        assertThat(log.getOut())
                .containsOnlyOnce("Refused a request with different values of request header X-Tenant-Id")
                .containsOnlyOnce("Would refuse a request with different values of request header X-Tenant-Id")
                .contains("A refresh has changed " + REQUESTS + "mode.", "request header mode report")
                .doesNotContain("secret");
    }

    @Test
    void eachKindOfRuleComesAndGoesWithItsKey() {
        refresh(
                REQUESTS + "policies.reject=X-Order-Id",
                REQUESTS + "comma-free=X-Order-Id",
                REQUESTS + "exclude-paths=/hooks/**",
                REQUESTS + "default-policy=last",
                RESPONSES + "policies.last=X-Colour");
        assertThat(app.get("/lines", "X-Order-Id: 1, 2").status()).isEqualTo(400);
        assertThat(app.get("/hooks/pay", CONTRADICTION).status()).isEqualTo(200);
        assertThat(app.get("/items", "X-Item: a", "X-Item: b").body()).isEqualTo("[b]");
        assertThat(colours()).isEqualTo("[blue] [blue]");

        refresh();
        assertThat(app.get("/lines", "X-Order-Id: 1, 2").status()).isEqualTo(200);
        assertThat(app.get("/hooks/pay", CONTRADICTION).status()).isEqualTo(400);
        assertThat(app.get("/items", "X-Item: a", "X-Item: b").body()).isEqualTo("[a, b]");
        assertThat(colours()).isEqualTo("[red, blue] [red, blue]");
        assertThat(actuator("sortprop")).contains("excludePaths").doesNotContain("X-Order-Id", "/hooks/**");
    }

    @Test
    void theAdviceIsForTheRulesInForce() {
        app.get("/lines", "X-Size: 1", "X-Size: 2");
        assertThat(actuator("sortprop"))
                .containsIgnoringCase("\"X-Size\",\"outcome\":\"kept\",\"policy\":\"collapse\"");

        refresh(REQUESTS + "policies.last=X-Size");
        assertThat(actuator("sortprop")).doesNotContainIgnoringCase("\"header\":\"X-Size\"");
        app.get("/lines", "X-Size: 1", "X-Size: 2");
        assertThat(actuator("sortprop"))
                .containsPattern(
                        "\"X-Size\",\"outcome\":\"dropped\",\"policy\":\"last\",\"count\":1,[^}]*\"advice\":\"Your settings ask for that");
    }

    @Test
    void aSuspectedRowGoesOnceItsAdviceIsFollowed() {
        app.get("/lines", "X-User-Id: 7, 7");
        assertThat(actuator("sortprop")).contains("\"X-User-Id\",\"outcome\":\"suspected\"");

        refresh(REQUESTS + "comma-free=X-User-Id");

        assertThat(actuator("sortprop")).doesNotContain("\"X-User-Id\",\"outcome\"");
    }

    @Test
    void aCustomizersRulesOutlastARefreshOnBothPorts(CapturedOutput log) {
        refresh(REQUESTS + "policies.reject=X-Order-Id");
        assertThat(app.get("/lines", TWO_USERS).status()).isEqualTo(400);
        assertThat(RawHttp.get(app.managementPort(), "/actuator/health", TWO_USERS)
                        .status())
                .isEqualTo(400);
        assertThat(actuator("sortprop/X-Acme-User")).contains("\"origin\":\"customizer\"");
        assertThat(actuator("sortprop")).contains("\"customizers\":[\"acmeRules\"]");
        assertThat(log).doesNotContain("weakens");

        refresh(REQUESTS + "policies.last=x-acme-user");
        assertThat(app.get("/lines", TWO_USERS).status()).isEqualTo(200);
        assertThat(actuator("sortprop/X-Acme-User")).contains("\"origin\":\"settings\"");
        assertThat(log).contains("weakens the reject that a HeaderRulesCustomizer gives to X-Acme-User");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            request-headers.mdoe=hunter2             | request-headers.mdoe. There is no such key
            response-headers.mode=dry-run            | response-headers.mode. No enum constant
            request-headers.policies.first=X-Colour  | under two policies
            response-headers.exclude-paths=/a/{b     | response-headers.exclude-paths with value '/a/{b'
            fallback-threshold=-1                    | Use 0 or a greater number
            """)
    void aWrongSettingChangesNoRuleAndStopsNoOtherRefresh(String wrong, String reason, CapturedOutput log) {
        String last = REQUESTS + "policies.last=X-Colour";
        refresh(last, "greeting=before");
        assertThat(app.context().getBean("greeting")).hasToString("before");

        refresh(last, REPORT, "greeting=after", "sortprop." + wrong);
        assertThat(log.getOut().lines().filter(line -> line.contains("ERROR")))
                .singleElement()
                .asString()
                .contains("the old ones stay in force", reason)
                .doesNotContain("hunter2");
        assertThat(app.get("/lines", CONTRADICTION).status()).isEqualTo(400);
        assertThat(colours()).startsWith("[blue]");
        assertThat(actuator("sortprop")).contains("X-Colour").doesNotContain("\"mode\":\"report\"");
        assertThat(app.context().getBean("greeting")).hasToString("after");

        refresh(last, REPORT);
        assertThat(app.get("/lines", CONTRADICTION).status()).isEqualTo(200);
        assertThat(actuator("configprops/sortprop"))
                .as("the settings of the start-up")
                .contains("ENFORCE")
                .doesNotContain("REPORT");
    }

    @ParameterizedTest
    @CsvSource({"keep, last", "request-headers.enabled, false", "request-headers.order, 7"})
    void anyOtherKeySaysThatItNeedsARestart(String key, String value, CapturedOutput log) {
        String before = actuator("sortprop").replaceAll("\"since\".*", "");

        refresh("sortprop." + key + "=" + value, RESPONSES + "default-policy=last");

        assertThat(log.getOut()).containsOnlyOnce("The change to sortprop." + key + " needs a restart.");
        assertThat(colours()).isEqualTo("[red, blue] [blue]");
        assertThat(actuator("sortprop")).startsWith(before.replace("\"preserve\"", "\"last\""));
    }

    @Test
    void aRefreshOfOtherKeysIsSilentUnlessASettingRefersToThem(CapturedOutput log) {
        refresh(REQUESTS + "mode=${fleet.mode}", "fleet.mode=enforce", "greeting=hello");
        int start = log.getOut().length();
        refresh(REQUESTS + "mode=${fleet.mode}", "fleet.mode=enforce", "greeting=bye");
        assertThat(log.getOut().substring(start)).doesNotContain("io.github.sortprop ");

        refresh(REQUESTS + "mode=${fleet.mode}", "fleet.mode=report");
        assertThat(app.get("/lines", CONTRADICTION).status()).isEqualTo(200);
    }

    @Test
    void onlyTheRulesInForceStayAlive() {
        List<WeakReference<HeaderNormalizer>> all = new ArrayList<>();
        for (int round = 0; round < 10; round++) {
            String name = "X-Round-" + round;
            refresh(REQUESTS + "policies.last=" + name, RESPONSES + "policies.last=X-Colour," + name);
            app.get("/colours", name + ": 1", name + ": 2");
            RuleSet rules = app.context().getBean(SettingsHolder.class).get().rules();
            all.add(new WeakReference<>(rules.requests().normalizer()));
            all.add(new WeakReference<>(rules.responses().normalizer()));
        }

        await().untilAsserted(() -> {
            System.gc();
            all.removeIf(rules -> rules.refersTo(null));
            assertThat(all).as("one for each direction").hasSize(2);
        });
    }

    @Test
    void aResponseMeetsTheRulesThatItsRequestMet() {
        refresh(ALL_FIRST);
        write(ALL_LAST);
        app.context().getBean(Beans.class).onNextRepeat.set(app.context().getBean(ContextRefresher.class)::refresh);

        assertThat(colours()).isEqualTo("[red] [red]");
        assertThat(colours()).isEqualTo("[blue] [blue]");
    }

    @Test
    void concurrentRequestsEachMeetOneWholeSet() {
        refresh(ALL_FIRST);
        Set<String> seen = ConcurrentHashMap.newKeySet();
        AtomicBoolean done = new AtomicBoolean();
        ExecutorService clients = Executors.newFixedThreadPool(3);
        Runnable client = () -> {
            for (int sent = 0; sent < 2_000 && !done.get(); sent++) {
                seen.add(colours());
            }
        };
        List<CompletableFuture<Void>> running = Stream.generate(() -> CompletableFuture.runAsync(client, clients))
                .limit(3)
                .toList();
        try {
            for (int round = 0; round < 10; round++) {
                refresh(round % 2 == 0 ? ALL_LAST : ALL_FIRST);
                String now = colours();
                seen.add(now);
                assertThat(now).isEqualTo(round % 2 == 0 ? "[blue] [blue]" : "[red] [red]");
            }
        } finally {
            done.set(true);
            clients.shutdown();
        }

        running.forEach(CompletableFuture::join);
        assertThat(seen).containsExactlyInAnyOrder("[red] [red]", "[blue] [blue]");
    }

    /** Of red and blue: what the app sees of a request, and the client of its response. */
    private String colours() {
        RawResponse response = app.get("/colours", TWO_COLOURS);
        return response.body() + " " + response.header("X-Colour");
    }

    private String actuator(String path) {
        return RawHttp.get(app.managementPort(), "/actuator/" + path).body();
    }

    private void refresh(String... settings) {
        write(settings);
        RawResponse response = RawHttp.once(
                app.managementPort(), "POST /actuator/refresh", new byte[0], "Content-Type: application/json");
        assertThat(response.status()).isEqualTo(200);
    }

    private void write(String... settings) {
        try {
            Files.writeString(file, RESPONSES + "enabled=true\n" + String.join("\n", settings));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a platform's library and the app add. */
    public static class Beans {

        private final AtomicReference<Runnable> onNextRepeat = new AtomicReference<>(() -> {});

        @Bean
        HeaderRulesCustomizer acmeRules() {
            return rules -> rules.policy(HeaderPolicy.REJECT, "X-Acme-User");
        }

        @Bean
        @RefreshScope(proxyMode = ScopedProxyMode.NO)
        StringBuilder greeting(Environment environment) {
            return new StringBuilder(environment.getProperty("greeting", ""));
        }

        @EventListener(RepeatedHeadersEvent.class)
        void onRepeat() {
            onNextRepeat.getAndSet(() -> {}).run();
        }
    }
}
