package dev.bestiary.app.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.LongConsumer;

/** Repeats work until the JIT compiler has done with it. While that is busy, it slows the work and takes a core. */
final class WarmUp {
    /** The compiler has done when it was busy for less than this share of a window. */
    private static final double IDLE = 0.05;

    private static final Duration WINDOW = Duration.ofSeconds(2);

    /** It waits for the compiler until the warm-up is this many times its least length. */
    private static final int PATIENCE = 5;

    private WarmUp() {}

    /** Gives the work the number of each round, from 1. With a least length of zero it does nothing. */
    static void run(Duration least, LongConsumer work) {
        long start = System.nanoTime();
        long round = 1;
        boolean compiling = true;
        while (since(start) < (compiling ? PATIENCE : 1) * least.toMillis()) {
            long opened = System.nanoTime();
            long compiled = compilerMillis();
            while (since(opened) < WINDOW.toMillis()) {
                work.accept(round++);
            }
            compiling = compilerMillis() - compiled > IDLE * since(opened);
        }
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) / Cost.NANOS_PER_MILLI;
    }

    private static long compilerMillis() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }
}
