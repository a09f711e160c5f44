package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.settings.Direction.word;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** The settings in force and the repeats seen, worst first. It answers in maps, which suit any JSON library and need no hints. */
@Endpoint(id = "sortprop")
public final class SortpropEndpoint {

    private static final List<HeaderOutcome> WORST_FIRST = List.of(
            HeaderOutcome.REJECTED,
            HeaderOutcome.DROPPED,
            HeaderOutcome.KEPT,
            HeaderOutcome.MERGED,
            HeaderOutcome.COLLAPSED);

    private final Instant since = Instant.now();
    private final ActiveSettings settings;
    private final RepeatStatistics sightings;
    private final @Nullable HookContext hook;

    public SortpropEndpoint(ActiveSettings settings, RepeatReporter reports, @Nullable HookContext hook) {
        this.settings = settings;
        sightings = reports.sightings();
        this.hook = hook;
    }

    @ReadOperation
    public Map<String, Object> report() {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("settings", settings());
        report.put("since", since.toString());
        report.put(
                "repeats",
                sightings.rows().stream()
                        .sorted(Comparator.comparingInt((RepeatStatistics.Row row) ->
                                        WORST_FIRST.indexOf(row.repeat().event().outcome()))
                                .thenComparingLong(row -> -row.count())
                                .thenComparing(row -> row.repeat().name()))
                        .map(SortpropEndpoint::describe)
                        .toList());
        report.put("leftOut", sightings.leftOut());
        return report;
    }

    private Map<String, Object> settings() {
        PropertyDeduplicator deduplicator = settings.deduplicator();
        Map<String, Object> requests = settings.requests().describe();
        if (hook != null) {
            requests.put("judgedIn", StartupReport.place(hook));
        }
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("strategy", word(deduplicator.strategy()));
        all.put("keep", word(deduplicator.keep()));
        all.put("fallbackThreshold", deduplicator.fallbackThreshold());
        all.put("requestHeaders", requests);
        all.put("responseHeaders", settings.responses().describe());
        return all;
    }

    private static Map<String, Object> describe(RepeatStatistics.Row row) {
        RepeatedHeader repeat = row.repeat();
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("direction", repeat.direction().name());
        cells.put("header", repeat.name());
        cells.put("outcome", word(repeat.event().outcome()));
        cells.put("policy", word(repeat.event().policy()));
        cells.put("count", row.count());
        cells.put("lastSeen", row.lastSeen().toString());
        cells.put("method", row.lastSender().method());
        cells.put("path", row.lastSender().path());
        cells.put("peer", row.lastSender().peer());
        cells.put("advice", RepeatMessages.advice(repeat));
        return cells;
    }
}
