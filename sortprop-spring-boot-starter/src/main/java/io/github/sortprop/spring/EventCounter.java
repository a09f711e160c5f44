package io.github.sortprop.spring;

import io.github.sortprop.http.HeaderEvent;

/** Keeps Micrometer's types out of the classes that load without it. */
interface EventCounter {

    void count(Direction direction, HeaderEvent event);
}
