package io.github.sortprop.spring.internal.report;

import io.github.sortprop.spring.internal.guard.Reporter;
import io.github.sortprop.spring.internal.settings.Direction;

/** Hands what the guards find to the counter and the log. */
public final class Reports {

    private final EventCounter counter;

    public Reports(EventCounter counter) {
        this.counter = counter;
    }

    public Reporter on(Direction direction) {
        EventLog log = new EventLog(direction);
        return (event, bodyUnreadable) -> {
            counter.count(direction, event);
            log.write(event, bodyUnreadable);
        };
    }
}
