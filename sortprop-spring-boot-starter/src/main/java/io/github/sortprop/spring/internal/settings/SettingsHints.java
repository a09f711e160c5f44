package io.github.sortprop.spring.internal.settings;

import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Covers this package's reflection in a native image. Spring hints the accessors and {@code spring.factories} by itself. */
public final class SettingsHints implements RuntimeHintsRegistrar {

    static final String PATH_PARSER = "org.springframework.web.util.pattern.PathPatternParser";

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        hints.reflection().registerTypeIfPresent(classLoader, PATH_PARSER);
        SettingKeys.FIELDS.values().forEach(hints.reflection()::registerField);
    }
}
