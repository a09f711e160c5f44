package io.github.sortprop.spring.support;

import static io.github.sortprop.testkit.HeaderCase.byName;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.sortprop.Property;
import io.github.sortprop.testkit.HeaderCase;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows the advice as a user would: reads the setting that it names, restarts with it, and sends the request again. */
public abstract class AdviceContract {

    private static final Pattern SETTING = Pattern.compile("sortprop\\.\\w+-headers\\.[\\w.-]*\\w");

    /** An event, a signature, an identity, and names that the table preserves or reads as whole lines. */
    private static final List<Property> CLEAN = HeaderCase.lines(
            "ce-specversion: 1.0",
            "ce-subject: Doe, J",
            "X-Hub-Signature-256: sha256=0f3c",
            "X-Forwarded-User: ann",
            "X-Amz-Date: 20260101T000000Z",
            "X-Original-URI: /a,b",
            "X-Api-Key: 12345");

    private final Class<?> type;
    private final Map<String, String> settings =
            new TreeMap<>(Map.of("management.endpoints.web.exposure.include", "sortprop"));

    protected AdviceContract(Class<?> type) {
        this.type = type;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", ", ", ","})
    void theAdviceUndoesAProxyThatDoublesEveryHeader(String separator) {
        String[] doubled = CLEAN.stream()
                .flatMap(line ->
                        (line.value() + separator + line.value()).lines().map(value -> line.key() + ": " + value))
                .toArray(String[]::new);
        // A number needs a second setting, since 1.0,1.0 could be one.
        for (int round = 0; round < (separator.equals(",") ? 2 : 1); round++) {
            try (RunningApp app = start()) {
                app.get("/lines", doubled);
                assertThat(rows(app, "suspected")).isNotEmpty().allSatisfy(row -> follow(row, 0));
            }
        }
        try (RunningApp app = start()) {
            String[] clean =
                    CLEAN.stream().map(line -> line.key() + ": " + line.value()).toArray(String[]::new);

            assertThat(byName(app.get("/lines", doubled).bodyLines())).containsAllEntriesOf(byName(CLEAN));
            assertThat(byName(app.get("/lines", clean).bodyLines())).containsAllEntriesOf(byName(CLEAN));
            assertThat(rows(app, "suspected")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, a", "1, b"})
    void aRefusalOffersTheFirstOrTheLast(int offer, String kept) {
        String[] lines = {"X-Tenant-Id: a", "X-Tenant-Id: b"};
        try (RunningApp app = start()) {
            assertThat(app.get("/lines", lines).status()).isEqualTo(400);
            follow(rows(app, "rejected").get(0), offer);
        }
        try (RunningApp app = start()) {
            assertThat(byName(app.get("/lines", lines).bodyLines())).containsEntry("x-tenant-id", List.of(kept));
        }
    }

    @Test
    void aLossToTheDefaultPolicyAndAResponsesCopyAreMendedAndWhatIsKeptProposesNothing() {
        String[] lines = {"X-Tag: a", "X-Tag: b"};
        String respond = "/respond/return?lines=X-Note:a%0AX-Note:a";
        settings.put("sortprop.request-headers.default-policy", "first");
        settings.put("sortprop.response-headers.enabled", "true");
        try (RunningApp app = start()) {
            app.get(respond, lines);
            await().until(() -> !rows(app, "suspected").isEmpty());
            follow(rows(app, "dropped").get(0), 0);
            follow(rows(app, "suspected").get(0), 0);
        }
        try (RunningApp app = start()) {
            assertThat(app.get(respond).header("X-Note")).containsExactly("a");
            assertThat(byName(app.get("/lines", lines).bodyLines())).containsEntry("x-tag", List.of("a", "b"));
            assertThat((String) rows(app, "kept").get(0).get("advice"))
                    .isNotEmpty()
                    .doesNotContainPattern(SETTING);
        }
    }

    private RunningApp start() {
        return RunningApp.start(
                type, settings.entrySet().stream().map(Object::toString).toList());
    }

    private void follow(Map<String, Object> row, int offer) {
        String key = SETTING.matcher((String) row.get("advice"))
                .results()
                .toList()
                .get(offer)
                .group();
        settings.merge(key, (String) row.get("header"), (earlier, later) -> earlier + "," + later);
    }

    private static List<Map<String, Object>> rows(RunningApp app, String outcome) {
        return app.repeats().stream()
                .filter(row -> row.get("outcome").equals(outcome))
                .toList();
    }
}
