package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.spring.internal.decision.DirectionRules;

/** Loads without Micrometer. It is no {@code BiConsumer}, which Spring Cloud Function would take for the app's function. */
public interface EventCounter {
    void count(DirectionRules rules, HeaderEvent event);
}
