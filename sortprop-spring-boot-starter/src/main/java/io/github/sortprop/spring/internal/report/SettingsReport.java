package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;
import static io.github.sortprop.spring.internal.Logs.word;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import io.github.sortprop.spring.internal.settings.SettingsHolder;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Says what is in force, and warns of settings that do other than they seem to. It waits until the server is built.
 *
 * @param serverHook null in an app with no filter of ours
 */
public record SettingsReport(
        SettingsHolder holder, @Nullable HookContext serverHook, ConfigurableEnvironment environment)
        implements SmartInitializingSingleton {

    @Override
    public void afterSingletonsInstantiated() {
        holder.watch(this::log);
    }

    private void log(ActiveSettings settings) {
        DirectionRules requests = settings.rules().requests();
        HookContext hook = requests.enabled() ? serverHook : null;
        LOG.info("sortprop: %s, request header mode %s, response header mode %s%s"
                .formatted(
                        deduplicator(settings),
                        state(requests),
                        state(settings.rules().responses()),
                        hook == null ? "" : "; requests are normalized in " + hook.place()));
        if (!settings.preservedForControllers().isEmpty()) {
            LOG.info("Controllers bind these request headers to collections, so each keeps all of its lines: "
                    + String.join(", ", settings.preservedForControllers()));
        }
        if (!settings.commaFreeForControllers().isEmpty()) {
            LOG.info("The app reads these request headers as values that hold no comma, so joined copies become one: "
                    + String.join(", ", settings.commaFreeForControllers()));
        }
        new IneffectiveSettings(settings, environment).warn(hook);
        if (requests.enabled()) {
            WeakenedChecks.warn(settings.app().requests(), requests);
        }
    }

    private static String deduplicator(ActiveSettings settings) {
        SortpropProperties properties = settings.properties();
        String ours = "strategy %s, keep %s, fallback threshold %s"
                .formatted(word(properties.strategy()), word(properties.keep()), properties.fallbackThreshold());
        return settings.app().ownDeduplicator() ? "the app's own deduplicator" : ours;
    }

    private static String state(DirectionRules rules) {
        return rules.enabled() ? rules.mode() : "off";
    }
}
