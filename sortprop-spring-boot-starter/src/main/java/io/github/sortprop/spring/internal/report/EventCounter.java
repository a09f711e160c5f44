package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.spring.internal.settings.Direction;

/** Keeps Micrometer's types out of the classes that load without it. */
public interface EventCounter {

    void count(Direction direction, HeaderEvent event);
}
