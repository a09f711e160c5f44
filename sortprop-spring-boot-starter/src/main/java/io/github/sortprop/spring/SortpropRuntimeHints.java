package io.github.sortprop.spring;

import io.github.sortprop.spring.internal.settings.Direction;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Covers the one class that is looked up by name. Spring hints the settings and {@code spring.factories} by itself. */
final class SortpropRuntimeHints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        hints.reflection().registerTypeIfPresent(classLoader, Direction.PATH_PARSER);
    }
}
