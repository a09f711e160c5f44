package io.github.sortprop.testkit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts allocated bytes, which unlike time do not depend on the machine. */
public final class Allocation {
    private static final int RUNS = 3;

    private Allocation() {}

    /**
     * The least that a run of the work allocates. The first run also loads classes, and any run that hands a method to the
     * optimizing compiler is charged a few hundred bytes for that.
     */
    public static long bytesOf(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
