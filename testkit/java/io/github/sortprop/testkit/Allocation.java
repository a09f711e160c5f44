package io.github.sortprop.testkit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts allocated bytes, which unlike time do not depend on the machine. */
public final class Allocation {
    private Allocation() {}

    /** What a second run of the work allocates. The first one loads its classes. */
    public static long bytesOf(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        work.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
