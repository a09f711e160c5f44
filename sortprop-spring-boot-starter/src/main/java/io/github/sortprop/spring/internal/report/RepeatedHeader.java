package io.github.sortprop.spring.internal.report;

import io.github.sortprop.http.HeaderEvent;
import io.github.sortprop.http.HeaderOutcome;
import io.github.sortprop.spring.internal.decision.Sender;
import io.github.sortprop.spring.internal.settings.Direction;

/** One kind of repeat: what a warning and a row of the endpoint are about. */
record RepeatedHeader(Direction direction, HeaderEvent event, boolean bodyUnreadable) {

    private static final int MAX_NAME_LENGTH = 100;

    /** Clients choose the names that match a prefix or no rule. */
    String name() {
        return Sender.printable(event.name(), MAX_NAME_LENGTH);
    }

    boolean isHarmless() {
        return event.outcome() == HeaderOutcome.COLLAPSED || event.outcome() == HeaderOutcome.MERGED;
    }

    boolean isOnlyReported() {
        return !direction.enforcing();
    }
}
