package io.github.sortprop.spring.internal.settings;

/** A bean that hears when a refresh has put other settings in force. */
public interface SettingsListener {

    void onSettings(ActiveSettings settings);
}
