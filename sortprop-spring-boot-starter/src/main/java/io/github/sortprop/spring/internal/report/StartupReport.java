package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;
import static io.github.sortprop.spring.internal.settings.Direction.word;

import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import io.github.sortprop.spring.internal.settings.Direction;
import io.github.sortprop.spring.internal.settings.IgnoredVariables;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.ConfigurableEnvironment;

/** Says what is in force, and warns of settings that do other than they seem to. It waits until the server is built. */
public final class StartupReport implements SmartInitializingSingleton {

    private final ActiveSettings settings;
    private final @Nullable HookContext hook;
    private final ConfigurableEnvironment environment;

    /** The hook is null where no request is normalized. */
    public StartupReport(ActiveSettings settings, @Nullable HookContext hook, ConfigurableEnvironment environment) {
        this.settings = settings;
        this.hook = hook;
        this.environment = environment;
    }

    /** Where request headers are normalized, as the log and the endpoint put it. */
    static String place(HookContext hook) {
        return Objects.requireNonNullElse(hook.server(), "the filter");
    }

    @Override
    public void afterSingletonsInstantiated() {
        PropertyDeduplicator deduplicator = settings.deduplicator();
        Direction requests = settings.requests();
        LOG.info(
                "sortprop: strategy %s, keep %s, fallback threshold %s, request header mode %s, response header mode %s%s"
                        .formatted(
                                word(deduplicator.strategy()),
                                word(deduplicator.keep()),
                                deduplicator.fallbackThreshold(),
                                state(requests),
                                state(settings.responses()),
                                hook == null ? "" : "; requests are judged in " + place(hook)));
        if (!requests.preservedForControllers().isEmpty()) {
            LOG.info("Controllers bind these request headers to collections, so each keeps all of its lines: "
                    + String.join(", ", requests.preservedForControllers()));
        }
        IgnoredVariables.find(environment)
                .forEach((variable, spelling) -> LOG.warn(
                        "The environment variable %s has no effect, since Spring Boot does not bind that spelling. Write %s."
                                .formatted(variable, spelling)));
        if (requests.enabled()) {
            warnOfOverriddenChecks(requests);
        }
        if (hook != null && hook.server() == null) {
            NativeForwarding.warnOfIgnoredPolicies(requests, hook.switchedOffBy(), environment);
        }
    }

    private static void warnOfOverriddenChecks(Direction requests) {
        requests.normalizer()
                .rejectRulesOverriddenByPrefix()
                .forEach((prefix, names) -> LOG.warn(
                        "The prefix %s under %s switches off the built-in check for contradicting values of %s. To keep it, narrow the prefix or add those names to %s."
                                .formatted(
                                        prefix,
                                        requests.key("policies"),
                                        String.join(", ", names),
                                        requests.key("policies.reject"))));
    }

    private static String state(Direction direction) {
        return direction.enabled() ? word(direction.mode()) : "off";
    }
}
