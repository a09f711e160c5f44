package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.http.HeaderPolicy.REJECT;
import static io.github.sortprop.spring.internal.Logs.LOG;
import static io.github.sortprop.spring.internal.Logs.word;
import static io.github.sortprop.spring.internal.decision.Direction.REQUEST;

import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.settings.AppRules;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Warns of each {@code reject} that is switched off from afar, perhaps by accident. */
final class WeakenedChecks {

    private static final String OF_BUILT_IN =
            "The prefix %s %s switches off the built-in check for contradicting values of %s. To keep it, narrow the prefix or add those names to %s.";
    private static final String OF_CUSTOMIZER =
            "%s %s weakens the reject that a HeaderRulesCustomizer gives to %s, so contradicting values now pass. To keep that check, remove it from the settings.";
    private static final String UNLISTED = "headers in no list";

    private WeakenedChecks() {}

    static void warn(HeaderNormalizer customized, DirectionRules requests) {
        HeaderNormalizer inForce = requests.normalizer();
        Map<String, Set<String>> builtInByPrefix = new LinkedHashMap<>();
        // Asked for by its own spelling, a prefix meets the rule that its names meet.
        for (String name : inForce.listedNames()) {
            HeaderRule rule = inForce.ruleFor(name);
            HeaderRule builtIn = AppRules.BUILT_IN_REQUESTS.ruleFor(name);
            HeaderRule beneath = customized.ruleFor(name);
            String matched = rule.matched();
            if (rule.policy() == REJECT || matched == null) {
                continue;
            }
            if (builtIn.policy() == REJECT && matched.endsWith("*")) {
                builtInByPrefix
                        .computeIfAbsent(matched, prefix -> new LinkedHashSet<>())
                        .add(builtIn.matched());
            }
            if (beneath.policy() == REJECT
                    && beneath.origin() != HeaderRule.Origin.BUILT_IN
                    && requests.listedInSettings().contains(name)) {
                String place = "under " + REQUEST.key("policies." + word(rule.policy()));
                LOG.warn(OF_CUSTOMIZER.formatted(
                        matched, place, Objects.requireNonNullElse(beneath.matched(), UNLISTED)));
            }
        }
        if (customized.defaultPolicy() == REJECT && inForce.defaultPolicy() != REJECT) {
            LOG.warn(OF_CUSTOMIZER.formatted(
                    word(inForce.defaultPolicy()), "as " + REQUEST.key("default-policy"), UNLISTED));
        }
        builtInByPrefix.forEach((prefix, names) -> {
            String place = requests.listedInSettings().contains(prefix)
                    ? "under " + REQUEST.key("policies")
                    : "of a HeaderRulesCustomizer";
            LOG.warn(OF_BUILT_IN.formatted(prefix, place, String.join(", ", names), REQUEST.key("policies.reject")));
        });
    }
}
