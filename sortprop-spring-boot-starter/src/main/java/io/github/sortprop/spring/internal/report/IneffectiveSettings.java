package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;
import static io.github.sortprop.spring.internal.Logs.word;
import static io.github.sortprop.spring.internal.decision.Direction.REQUEST;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.http.HeaderRule;
import io.github.sortprop.http.HeaderSyntax;
import io.github.sortprop.spring.SortpropProperties.HeaderSettings;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.server.NativeForwarding;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import io.github.sortprop.spring.internal.settings.IgnoredVariables;
import io.github.sortprop.spring.internal.settings.SettingKeys;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;

/** Warns of settings that are valid and yet change nothing, and says of each what is missing. */
record IneffectiveSettings(ActiveSettings settings, ConfigurableEnvironment environment) {

    /** The hook is null where no request is normalized. */
    void warn(@Nullable HookContext hook) {
        if (settings.app().ownDeduplicator()) {
            warnOfWritten(
                    key -> !key.contains("-headers."),
                    "the app has its own PropertyDeduplicator bean. Set the value in that bean's builder.");
        }
        check(settings.rules().requests(), settings.properties().requestHeaders());
        check(settings.rules().responses(), settings.properties().responseHeaders());
        if (hook != null && "order".equals(hook.switchedOffBy())) {
            warnOfWritten(
                    REQUEST.key("in-server")::equals,
                    REQUEST.key("order") + " leaves all of the work to the filter. Remove one of the two.");
        }
        if (hook != null && !hook.runs() && hook.forwarding().isOn()) {
            checkForwarding(hook.switchedOffBy());
        }
        IgnoredVariables.find(environment)
                .forEach((variable, spelling) -> warnOf(
                        "The environment variable " + variable,
                        "Spring Boot does not bind that spelling. Write " + spelling + "."));
    }

    private void check(DirectionRules rules, HeaderSettings own) {
        String enabled = rules.key("enabled");
        Predicate<String> others = key -> key.startsWith(rules.key("")) && !key.equals(enabled);
        if (!settings.app().web()) {
            warnOfWritten(
                    others.or(key -> key.equals(enabled) && rules.enabled()),
                    "this is no web application. Add a web starter, or remove the setting.");
        } else if (!rules.enabled()) {
            warnOfWritten(others, enabled + " is false. Set that to true.");
        } else {
            own.commaFree().stream().filter(name -> !name.endsWith("*")).forEach(name -> checkCommaFree(rules, name));
        }
    }

    private static void checkCommaFree(DirectionRules rules, String name) {
        HeaderRule rule = rules.normalizer().ruleFor(name);
        String item = name + " under " + rules.key("comma-free");
        if (rule.policy() == HeaderPolicy.PRESERVE) {
            warnOf(item, "its policy is preserve. Give it another under " + rules.key("policies") + ".");
        } else if (rule.syntax() == HeaderSyntax.CREDENTIALS || rule.syntax() == HeaderSyntax.MEDIA_TYPE) {
            warnOf(item, "its " + word(rule.syntax()) + " syntax already finds joined values. Remove it.");
        }
    }

    private void checkForwarding(@Nullable String switchedOffBy) {
        List<String> ignored =
                NativeForwarding.HEADERS.stream().filter(this::needsTheServer).toList();
        String fix = switchedOffBy == null
                ? "Remove any such valve, and set %s (from Boot 4.2, %s) to framework."
                        .formatted(NativeForwarding.OLD_KEY, NativeForwarding.NEW_KEY)
                : "Remove " + REQUEST.key(switchedOffBy) + ", so that sortprop can run inside the server.";
        if (!ignored.isEmpty()) {
            LOG.warn(
                    "The server will not follow your policy for %s: with a RemoteIpValve, or under the native forwarded-header strategy, it reads them before sortprop's filter does. %s"
                            .formatted(String.join(", ", ignored), fix));
        }
    }

    /** A refusal needs no help from the server, and preserving asks nothing of it. */
    private boolean needsTheServer(String name) {
        HeaderRule rule = settings.rules().requests().normalizer().ruleFor(name);
        return rule.origin() == HeaderRule.Origin.SETTINGS
                && rule.policy() != HeaderPolicy.REJECT
                && rule.policy() != HeaderPolicy.PRESERVE;
    }

    private void warnOfWritten(Predicate<String> keys, String reason) {
        List<String> found =
                SettingKeys.written(environment).stream().filter(keys).toList();
        if (!found.isEmpty()) {
            warnOf("Setting " + String.join(" and ", found), reason);
        }
    }

    private static void warnOf(String subject, String reason) {
        LOG.warn(subject + " has no effect, since " + reason);
    }
}
