package io.github.sortprop.spring.internal;

import static io.github.sortprop.spring.internal.Logs.LOG;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.springframework.core.NestedExceptionUtils;

/**
 * Logs what others' code threw during a request, and never throws itself. Parsers quote their input in any form, so only
 * classes and stacks are shown. A client can cause such a failure at will, so the rate is bounded.
 */
public final class FailureLog {
    private static final int MAX_PER_MINUTE = 10;
    private static final int MAX_CAUSES = 20;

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
                String end = count < MAX_PER_MINUTE ? "" : " No more such failures are logged in this minute.";
                LOG.warn(message + end, withoutMessages(failure, 0));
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

    /** The depth is bounded, since causes may form a cycle. */
    private static Throwable withoutMessages(Throwable failure, int depth) {
        Throwable cause = failure.getCause();
        Throwable copy = new Throwable(
                failure.getClass().getName(),
                cause == null || depth == MAX_CAUSES ? null : withoutMessages(cause, depth + 1));
        copy.setStackTrace(failure.getStackTrace());
        return copy;
    }
}
