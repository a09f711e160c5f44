package io.github.sortprop.spring.internal;

import static io.github.sortprop.spring.internal.Logs.LOG;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/**
 * Logs what others' code threw during a request, and never throws itself. Parsers quote their input in any form, so only
 * classes and stacks are shown. A client can cause such a failure at will, so the rate is bounded.
 */
public final class FailureLog {
    private static final int MAX_PER_MINUTE = 10;

    private long minuteStart = System.nanoTime();
    private long failures;

    /** Whether a write would fail so once the client has gone. Reactor Netty has an exception of its own for that. */
    public static boolean isOfTheConnection(Throwable failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        return failure instanceof IOException
                || cause instanceof IOException
                || cause.getClass().getSimpleName().equals("AbortedException");
    }

    public void warn(String message, Throwable failure) {
        long count = count();
        try {
            if (count <= MAX_PER_MINUTE) {
                LOG.warn(
                        count < MAX_PER_MINUTE
                                ? message
                                : message + " No more such failures are logged in this minute.",
                        withoutMessages(failure, Collections.newSetFromMap(new IdentityHashMap<>())));
            }
        } catch (Throwable brokenLog) {
            // There is nowhere left to say it.
        }
    }

    private synchronized long count() {
        long now = System.nanoTime();
        if (now - minuteStart > TimeUnit.MINUTES.toNanos(1)) {
            minuteStart = now;
            failures = 0;
        }
        return ++failures;
    }

    private static Throwable withoutMessages(Throwable failure, Set<Throwable> seen) {
        seen.add(failure);
        Throwable cause = failure.getCause();
        Throwable copy = new Thrown(
                failure.getClass().getName(),
                cause == null || seen.contains(cause) ? null : withoutMessages(cause, seen));
        copy.setStackTrace(failure.getStackTrace());
        return copy;
    }

    private static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Thrown(String type, @Nullable Throwable cause) {
            super(type, cause);
        }
    }
}
