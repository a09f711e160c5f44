package io.github.sortprop.spring.internal.decision;

import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderRule;
import java.util.Set;

/**
 * What the customizers and the settings say about one direction.
 *
 * @param enforcing false in report mode, where nothing is changed or refused
 * @param listedInSettings the names and prefixes to which a setting gives a policy; it finds one in any case
 */
public record DirectionRules(
        Direction direction,
        boolean enabled,
        boolean enforcing,
        HeaderNormalizer normalizer,
        Set<String> listedInSettings,
        ExcludedPaths excludedPaths) {

    public String key(String setting) {
        return direction.key(setting);
    }

    public String mode() {
        return enforcing ? "enforce" : "report";
    }

    /** To the core, a customizer's policy is a setting like any other. */
    public boolean isFromCustomizer(HeaderRule rule) {
        return rule.origin() == HeaderRule.Origin.SETTINGS && !listedInSettings.contains(rule.label());
    }
}
