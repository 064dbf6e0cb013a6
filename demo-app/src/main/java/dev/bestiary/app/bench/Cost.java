package dev.bestiary.app.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** The clock time that some work took, and what its thread allocated. */
record Cost(double millis, long bytes) {
    static final double NANOS_PER_MILLI = 1e6;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    static Cost of(Runnable work) {
        long before = allocated();
        long start = System.nanoTime();
        work.run();
        long end = System.nanoTime();
        long after = allocated();
        return new Cost((end - start) / NANOS_PER_MILLI, after - before);
    }

    /** Returns all that this thread has allocated so far. */
    static long allocated() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }
}
