package io.github.sortprop.spring.internal.settings;

import io.github.sortprop.spring.SortpropProperties;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.ConfigurableEnvironment;

/** Holds the settings in force. Readers take no lock. */
public final class SettingsHolder {

    private final BaseRules base;
    private volatile SettingsSnapshot snapshot;
    private volatile ActiveSettings active;

    public SettingsHolder(
            SortpropProperties properties, ConfigurableListableBeanFactory beans, ConfigurableEnvironment environment) {
        base = BaseRules.of(properties, beans, environment);
        snapshot = SettingsSnapshot.of(properties, environment);
        active = ActiveSettings.of(base, snapshot);
    }

    public ActiveSettings get() {
        return active;
    }

    SettingsSnapshot snapshot() {
        return snapshot;
    }

    /** Changes nothing if a setting is wrong. */
    void replace(SettingsSnapshot next) {
        active = ActiveSettings.of(base, next);
        snapshot = next;
    }
}
