package io.github.sortprop.spring.internal.settings;

import static io.github.sortprop.spring.internal.settings.SettingValues.word;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.HeaderSettings;
import io.github.sortprop.spring.internal.decision.Direction;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;

/** Finds settings that are valid and yet change nothing, and says of each what is missing. */
public final class IneffectiveSettings {

    private final List<String> written;
    private final List<String> warnings = new ArrayList<>();

    private IneffectiveSettings(List<String> written) {
        this.written = written;
    }

    /**
     * Returns the warnings.
     *
     * @param web whether the app serves requests
     * @param hookOffBy the setting that rules a hook out, if one does
     */
    public static List<String> find(
            ActiveSettings settings, boolean web, @Nullable String hookOffBy, ConfigurableEnvironment environment) {
        IneffectiveSettings search = new IneffectiveSettings(SettingKeys.written(environment));
        if (settings.ownDeduplicator()) {
            search.warnOfWritten(
                    Set.of("sortprop.strategy", "sortprop.keep", "sortprop.fallback-threshold")::contains,
                    "the app has its own PropertyDeduplicator bean. Set the value in that bean's builder.");
        }
        search.check(settings.rules().requests(), settings.properties().getRequestHeaders(), web);
        search.check(settings.rules().responses(), settings.properties().getResponseHeaders(), web);
        if ("order".equals(hookOffBy)) {
            search.warnOfWritten(
                    Direction.REQUEST.key("in-server")::equals,
                    Direction.REQUEST.key("order") + " leaves all of the work to the filter. Remove one of the two.");
        }
        IgnoredVariables.find(environment)
                .forEach((variable, spelling) -> search.warn(
                        "The environment variable " + variable,
                        "Spring Boot does not bind that spelling. Write " + spelling + "."));
        return search.warnings;
    }

    private void check(DirectionRules rules, HeaderSettings own, boolean web) {
        String enabled = rules.direction().key("enabled");
        Predicate<String> others = key -> key.startsWith(rules.direction().key("")) && !key.equals(enabled);
        if (!web) {
            warnOfWritten(
                    others.or(key -> key.equals(enabled) && rules.enabled()),
                    "this is no web application. Add a web starter, or remove the setting.");
        } else if (!rules.enabled()) {
            warnOfWritten(others, enabled + " is false. Set that to true.");
        } else {
            SettingValues.items(own.getCommaFree()).stream()
                    .filter(name -> !name.endsWith("*"))
                    .forEach(name -> checkCommaFree(rules, name));
        }
    }

    private void checkCommaFree(DirectionRules rules, String name) {
        HeaderRule rule = rules.normalizer().ruleFor(name);
        String item = name + " under " + rules.direction().key("comma-free");
        if (rule.policy() == HeaderPolicy.PRESERVE) {
            warn(
                    item,
                    "its policy is preserve. Give it another under "
                            + rules.direction().key("policies") + ".");
        } else if (rule.syntax() == HeaderSyntax.CREDENTIALS || rule.syntax() == HeaderSyntax.MEDIA_TYPE) {
            warn(item, "its " + word(rule.syntax()) + " syntax already finds joined values. Remove it.");
        }
    }

    private void warnOfWritten(Predicate<String> keys, String reason) {
        List<String> found = written.stream().filter(keys).toList();
        if (!found.isEmpty()) {
            warn("Setting " + String.join(" and ", found), reason);
        }
    }

    private void warn(String subject, String reason) {
        warnings.add(subject + " has no effect, since " + reason);
    }
}
