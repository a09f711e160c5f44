package io.github.sortprop.spring.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.sortprop.testkit.RawResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

/** Follows the log's advice as a user would: reads the setting in a warning, restarts with it, and sends the request again. */
@ExtendWith(OutputCaptureExtension.class)
public abstract class AdviceContract {

    private static final Pattern SETTING = Pattern.compile("sortprop\\.\\w+-headers\\.policies\\.(\\w+)");
    private static final String RESPONSES_ON = "sortprop.response-headers.enabled=true";

    /** A header that comes with two values, and the policies that its warning must offer, in their order. */
    private record Repeat(boolean inResponse, String name, String earlier, String later, List<String> offered) {

        static Repeat parse(String row) {
            String[] cells = row.split(" *\\| *", -1);
            return new Repeat(
                    cells[0].equals("response"), cells[1], cells[2], cells[3], List.of(cells[4].split(" ", -1)));
        }

        /** What each policy promises for different values. The two that join or refuse are offered where they keep the first. */
        List<String> promised(String policy) {
            return switch (policy) {
                case "first", "reject", "unique" -> List.of(earlier);
                case "last" -> List.of(later);
                default -> List.of(earlier, later);
            };
        }
    }

    private final Class<?> type;

    protected AdviceContract(Class<?> type) {
        this.type = type;
    }

    @Test
    void inAnApp(CapturedOutput log) {
        follow(log, List.of(RESPONSES_ON), """
                request  | X-Tag                   | a        | b        | preserve
                request  | X-Shop-Token            | a        | b        | first last
                request  | X-Request-Id            | a        | b        | first last
                request  | X-Real-IP               | a        | b        | first last collapse
                request  | Authorization           | Basic a  | Bearer b | first last
                request  | X-Tenant-Id             | a        | b        | first last
                request  | tracestate              | a=1      | a=2      | unique
                response | ETag                    | a        | b        | first last collapse
                response | Location                | /a       | /b       | first last
                response | Content-Disposition     | inline   | attachment | first last
                response | Content-Security-Policy | a        | b        | collapse
                """);
        assertThat(warnings(log.getOut()))
                .filteredOn(line -> line.contains("Browsers refuse"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("header Location"),
                        line -> assertThat(line).contains("header Content-Disposition"));
    }

    @Test
    void inAGateway(CapturedOutput log) {
        follow(log, List.of(RESPONSES_ON, "spring.main.sources=" + Gateway.class.getName()), """
                request  | X-Tag                       | a       | b        | collapse
                request  | X-Request-Id                | a       | b        | collapse
                request  | X-Real-IP                   | a       | b        | collapse
                request  | Authorization               | Basic a | Bearer b | collapse
                response | Access-Control-Allow-Origin | a       | b        | collapse
                """);
    }

    @Test
    void aTypeThatLosesAParameter(CapturedOutput log) {
        String joined = "Content-Type: text/plain, text/plain;v=1";
        try (RunningApp app = RunningApp.start(type)) {
            app.post("/lines", "", joined);
        }
        assertThat(warnings(log.getOut()))
                .singleElement()
                .asString()
                .endsWith("put it under sortprop.request-headers.policies.reject.");
        try (RunningApp app = RunningApp.start(type, "sortprop.request-headers.policies.reject=Content-Type")) {
            assertThat(values(app.post("/lines", "", joined), "Content-Type"))
                    .singleElement()
                    .asString()
                    .doesNotContain("v=1");
        }
        assertThat(warnings(log.getOut())).hasSize(1);
    }

    private void follow(CapturedOutput log, List<String> settings, String table) {
        List<Repeat> repeats = table.lines().map(Repeat::parse).toList();
        try (RunningApp app = RunningApp.start(type, settings)) {
            repeats.forEach(repeat -> send(app, repeat));
            await().untilAsserted(() -> assertThat(warnings(log.getOut())).hasSameSizeAs(repeats));
        }
        List<String> advised = warnings(log.getOut());
        repeats.forEach(repeat ->
                assertThat(offeredFor(repeat, advised)).as(repeat.name).isEqualTo(repeat.offered));

        int choices =
                repeats.stream().mapToInt(repeat -> repeat.offered.size()).max().orElseThrow();
        for (int choice = 0; choice < choices; choice++) {
            Map<Repeat, String> policies = new LinkedHashMap<>();
            for (Repeat repeat : repeats) {
                policies.put(repeat, repeat.offered.get(choice % repeat.offered.size()));
            }
            try (RunningApp app = RunningApp.start(
                    type,
                    Stream.concat(settings.stream(), settingsFor(policies)).toList())) {
                policies.forEach((repeat, policy) -> assertThat(send(app, repeat))
                        .as(repeat.name + " under " + policy)
                        .isEqualTo(repeat.promised(policy)));
            }
        }
        assertThat(warnings(log.getOut())).isEqualTo(advised);
    }

    private static List<String> offeredFor(Repeat repeat, List<String> warnings) {
        return warnings.stream()
                .filter(line ->
                        line.toLowerCase(Locale.ROOT).contains(" header " + repeat.name.toLowerCase(Locale.ROOT) + " "))
                .flatMap(line -> SETTING.matcher(line).results())
                .map(setting -> setting.group(1))
                .toList();
    }

    private static Stream<String> settingsFor(Map<Repeat, String> policies) {
        Map<String, String> names = new LinkedHashMap<>();
        policies.forEach((repeat, policy) -> names.merge(
                "sortprop.%s-headers.policies.%s".formatted(repeat.inResponse ? "response" : "request", policy),
                repeat.name,
                (earlier, later) -> earlier + "," + later));
        return names.entrySet().stream().map(Object::toString);
    }

    /** Returns what the other side got. */
    private static List<String> send(RunningApp app, Repeat repeat) {
        String earlier = repeat.name + ":" + repeat.earlier;
        String later = repeat.name + ":" + repeat.later;
        return repeat.inResponse
                ? app.get("/respond/return?lines=" + earlier + "%0A" + later).header(repeat.name)
                : values(app.get("/lines", earlier, later), repeat.name);
    }

    private static List<String> values(RawResponse echo, String name) {
        return echo.status() == 200 ? new RawResponse(200, echo.bodyLines(), "").header(name) : List.of();
    }

    private static List<String> warnings(String log) {
        return log.lines()
                .filter(line -> line.matches(".* WARN .* io\\.github\\.sortprop .*"))
                .toList();
    }

    /** The bean by which a gateway is known. The real ones are tested as consumers. */
    public static class Gateway {

        @Bean("org.springframework.cloud.gateway.config.GatewayAutoConfiguration")
        Object gateway() {
            return new Object();
        }
    }
}
