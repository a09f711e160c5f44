package io.github.sortprop.spring.twin;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Tells a twin's handlers what to write, and collects what they read, so that neither has to fit into a message. */
public final class Witness {
    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private final AtomicInteger open = new AtomicInteger();
    private volatile Facts facts = new Facts();
    private volatile List<Step> steps = List.of();

    public List<Step> steps() {
        return steps;
    }

    /** Notes what an accessor tells, or the class of what it throws. Each item of a list is a value of its own. */
    public void sees(String fact, Callable<?> accessor) {
        Object answer;
        try {
            answer = accessor.call();
        } catch (Exception e) {
            answer = "throws " + e.getClass().getSimpleName();
        }
        for (Object value : answer instanceof List<?> list ? list : List.of(String.valueOf(answer))) {
            facts.add("app " + fact, value);
        }
    }

    public void opens() {
        open.incrementAndGet();
    }

    public void closes() {
        open.decrementAndGet();
    }

    Facts begin(List<Step> next) {
        steps = next;
        facts = new Facts();
        return facts;
    }

    /** The client may have its answer before the app is done. */
    void end() {
        long start = System.nanoTime();
        while (open.get() > 0 && System.nanoTime() - start < PATIENCE_NANOS) {
            LockSupport.parkNanos(100_000);
        }
        facts.add("left open", Math.max(0, open.getAndSet(0)));
    }
}
