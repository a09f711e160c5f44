package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.word;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.decision.RuleSet;
import io.github.sortprop.spring.internal.report.BoundedRows.Snapshot;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;

/** The settings in force and the repeats seen, worst first. It answers in maps, which suit any JSON library and need no hints. */
@Endpoint(id = "sortprop")
public record SortpropEndpoint(
        SettingsHolder active,
        RepeatReporter reporter,
        @Nullable HookContext hook,
        Instant since) {

    private static final List<String> WORST_FIRST =
            List.of("rejected", "dropped", "suspected", "kept", "merged", "collapsed");

    private static final Comparator<Snapshot> ROW_ORDER = Comparator.comparingInt((Snapshot row) ->
                    WORST_FIRST.indexOf(word(row.repeat().event().outcome())))
            .thenComparingLong(row -> -row.count())
            .thenComparing(row -> row.repeat().name());

    @ReadOperation
    public Map<String, Object> report() {
        ActiveSettings settings = active.get();
        RuleSet rules = settings.rules();
        List<Map<String, Object>> repeats = reporter.rows().stream()
                .flatMap(BoundedRows::rows)
                .filter(row -> row.repeat().holdsUnder(rules.of(row.repeat().direction())))
                .sorted(ROW_ORDER)
                .map(row -> describe(row, rules))
                .toList();
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("settings", describe(settings));
        report.put("since", since.toString());
        report.put("repeats", repeats);
        long leftOut = reporter.rows().stream().mapToLong(BoundedRows::leftOut).sum();
        report.put("leftOut", leftOut);
        return report;
    }

    /** What a header would meet in each direction that is on. */
    @ReadOperation
    public Map<String, Object> rule(@Selector String name) {
        Map<String, Object> directions = new LinkedHashMap<>();
        for (DirectionRules rules : active.get().rules().enabledDirections()) {
            HeaderRule rule = rules.normalizer().ruleFor(name);
            Map<String, Object> cells = new LinkedHashMap<>();
            cells.put("policy", word(rule.policy()));
            cells.put("syntax", word(rule.syntax()));
            Optional.ofNullable(rule.matched()).ifPresent(matched -> cells.put("matched", matched));
            cells.put("origin", originOf(rule, rules));
            directions.put(rules.direction().toString(), cells);
        }
        return directions;
    }

    private static String originOf(HeaderRule rule, DirectionRules rules) {
        if (rules.isFromCustomizer(rule)) {
            return "customizer";
        }
        return rule.origin() == HeaderRule.Origin.INFERRED ? "controller" : word(rule.origin());
    }

    private Map<String, Object> describe(ActiveSettings settings) {
        SortpropProperties properties = settings.properties();
        SortpropProperties.RequestHeaders request = properties.requestHeaders();
        Map<String, Object> requests = describe(settings.rules().requests(), request);
        requests.put("preservedForControllers", settings.preservedForControllers());
        requests.put("commaFreeForControllers", settings.commaFreeForControllers());
        requests.put("inServer", request.inServer());
        Optional.ofNullable(request.order()).ifPresent(order -> requests.put("order", order));
        if (hook != null && request.enabled()) {
            requests.put("judgedIn", hook.place());
        }
        Map<String, Object> all = new LinkedHashMap<>();
        if (!settings.app().ownDeduplicator()) {
            all.put("strategy", word(properties.strategy()));
            all.put("keep", word(properties.keep()));
            all.put("fallbackThreshold", properties.fallbackThreshold());
        }
        all.put("customizers", settings.app().customizers());
        all.put("requestHeaders", requests);
        all.put("responseHeaders", describe(settings.rules().responses(), properties.responseHeaders()));
        return all;
    }

    private static Map<String, Object> describe(DirectionRules rules, SortpropProperties.HeaderSettings written) {
        Map<String, List<String>> policies = new LinkedHashMap<>();
        Stream.of(HeaderPolicy.values())
                .forEach(policy -> policies.put(word(policy), written.policies().under(policy)));
        policies.values().removeIf(List::isEmpty);
        Map<String, Object> described = new LinkedHashMap<>();
        described.put("enabled", rules.enabled());
        described.put("mode", rules.mode());
        described.put("defaultPolicy", word(rules.normalizer().defaultPolicy()));
        described.put("policies", policies);
        described.put("commaFree", written.commaFree());
        described.put("excludePaths", written.excludePaths());
        return described;
    }

    private static Map<String, Object> describe(Snapshot row, RuleSet rules) {
        RepeatedHeader repeat = row.repeat();
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("direction", repeat.direction().toString());
        cells.put("header", repeat.name());
        cells.put("outcome", word(repeat.event().outcome()));
        cells.put("policy", word(repeat.event().policy()));
        cells.put("count", row.count());
        cells.put("lastSeen", row.lastSender().time().toString());
        cells.put("method", row.lastSender().method());
        cells.put("path", row.lastSender().path());
        cells.put("peer", row.lastSender().peer());
        cells.put("advice", Advice.on(repeat, rules.of(repeat.direction())));
        return cells;
    }
}
