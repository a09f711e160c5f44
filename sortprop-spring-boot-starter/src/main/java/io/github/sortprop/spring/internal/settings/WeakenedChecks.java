package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.decision.Direction.REQUEST;
import static io.github.sortprop.spring.internal.settings.SettingValues.word;

import io.github.sortprop.http.HeaderNormalizer;
import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.spring.RequestHeaderSettings;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words a warning for each {@code reject} that is switched off from afar, perhaps by accident. */
final class WeakenedChecks {

    private WeakenedChecks() {}

    static List<String> find(HeaderNormalizer customized, RequestHeaderSettings settings, DirectionRules requests) {
        List<String> warnings = new ArrayList<>();
        requests.normalizer()
                .rejectRulesOverriddenByPrefix()
                .forEach((prefix, names) -> warnings.add(ofBuiltIn(prefix, names, requests)));
        SettingValues.namesByPolicy(settings.getPolicies()).forEach((policy, names) -> {
            for (String name : names) {
                // Asked for by its own spelling, a prefix meets the rule that its names met.
                HeaderRule beneath = customized.ruleFor(name);
                if (weakens(policy, beneath.policy()) && beneath.origin() != HeaderRule.Origin.BUILT_IN) {
                    warnings.add(ofCustomizer(
                            name + " under " + REQUEST.key("policies." + word(policy)), beneath.matched()));
                }
            }
        });
        HeaderPolicy defaultPolicy = requests.normalizer().defaultPolicy();
        if (weakens(defaultPolicy, customized.defaultPolicy())) {
            warnings.add(ofCustomizer(word(defaultPolicy) + " as " + REQUEST.key("default-policy"), null));
        }
        return warnings;
    }

    private static boolean weakens(HeaderPolicy policy, HeaderPolicy beneath) {
        return beneath == HeaderPolicy.REJECT && policy != HeaderPolicy.REJECT;
    }

    private static String ofBuiltIn(String prefix, List<String> names, DirectionRules requests) {
        return "The prefix %s %s switches off the built-in check for contradicting values of %s. To keep it, narrow the prefix or add those names to %s."
                .formatted(
                        prefix,
                        requests.isFromCustomizer(requests.normalizer().ruleFor(prefix))
                                ? "of a HeaderRulesCustomizer"
                                : "under " + REQUEST.key("policies"),
                        String.join(", ", names),
                        REQUEST.key("policies.reject"));
    }

    private static String ofCustomizer(String setting, @Nullable String rejected) {
        return "%s weakens the reject that a HeaderRulesCustomizer gives to %s, so contradicting values now pass. To keep that check, remove it from the settings."
                .formatted(setting, Objects.requireNonNullElse(rejected, "headers in no list"));
    }
}
