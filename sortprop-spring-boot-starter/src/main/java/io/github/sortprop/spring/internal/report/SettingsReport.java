package io.github.sortprop.spring.internal.report;

import static io.github.sortprop.spring.internal.Logs.LOG;
import static io.github.sortprop.spring.internal.settings.SettingValues.word;

import io.github.sortprop.spring.SortpropProperties;
import io.github.sortprop.spring.internal.decision.DirectionRules;
import io.github.sortprop.spring.internal.server.HookContext;
import io.github.sortprop.spring.internal.settings.ActiveSettings;
import io.github.sortprop.spring.internal.settings.IneffectiveSettings;
import io.github.sortprop.spring.internal.settings.SettingValues;
import io.github.sortprop.spring.internal.settings.SettingsListener;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.ConfigurableEnvironment;

/** Says what is in force, and warns of settings that do other than they seem to. It waits until the server is built. */
public final class SettingsReport implements SmartInitializingSingleton, SettingsListener {

    private final Supplier<ActiveSettings> active;
    private final @Nullable HookContext hook;
    private final boolean web;
    private final ConfigurableEnvironment environment;

    /** The hook is null where no request is normalized. */
    public SettingsReport(
            Supplier<ActiveSettings> active,
            @Nullable HookContext hook,
            boolean web,
            ConfigurableEnvironment environment) {
        this.active = active;
        this.hook = hook;
        this.web = web;
        this.environment = environment;
    }

    @Override
    public void afterSingletonsInstantiated() {
        onSettings(active.get());
    }

    @Override
    public void onSettings(ActiveSettings settings) {
        DirectionRules requests = settings.rules().requests();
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
        IneffectiveSettings.find(settings, web, hook == null ? null : hook.switchedOffBy(), environment)
                .forEach(LOG::warn);
        settings.weakenedChecks().forEach(LOG::warn);
        if (hook != null && !hook.runs() && hook.forwarding().isOn()) {
            IgnoredPolicies.warn(requests, hook.switchedOffBy());
        }
    }

    private static String deduplicator(ActiveSettings settings) {
        SortpropProperties properties = settings.properties();
        return settings.ownDeduplicator()
                ? "the app's own deduplicator"
                : "strategy %s, keep %s, fallback threshold %s"
                        .formatted(
                                word(properties.getStrategy()),
                                word(properties.getKeep()),
                                properties.getFallbackThreshold());
    }

    private static String state(DirectionRules rules) {
        return rules.enabled() ? SettingValues.mode(rules) : "off";
    }
}
