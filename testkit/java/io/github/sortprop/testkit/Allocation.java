package io.github.sortprop.testkit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** Counts allocated bytes, which unlike time do not depend on the machine. */
public final class Allocation {
    private static final int RUNS = 3;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocation() {}

    /**
     * The least that a run of the work allocates. The first run also loads classes, and any run that hands a method to the
     * optimizing compiler is charged a few hundred bytes for that.
     */
    public static long bytesOf(Runnable work) {
        return least(work, THREADS::getCurrentThreadAllocatedBytes);
    }

    /** What one run allocates, for work that cannot be repeated. */
    public static long bytesOfOneRun(Runnable work) {
        return measure(work, THREADS::getCurrentThreadAllocatedBytes);
    }

    /** As {@link #bytesOf}, for work that a server's threads do.  A thread that ends takes its bytes with it, and spoils that run. */
    public static long bytesOfAllThreads(Runnable work) {
        return least(
                work,
                () -> LongStream.of(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds()))
                        .sum());
    }

    private static long least(Runnable work, LongSupplier allocated) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long bytes = measure(work, allocated);
            least = bytes < 0 ? least : Math.min(least, bytes);
        }
        return least;
    }

    private static long measure(Runnable work, LongSupplier allocated) {
        long before = allocated.getAsLong();
        work.run();
        return allocated.getAsLong() - before;
    }
}
