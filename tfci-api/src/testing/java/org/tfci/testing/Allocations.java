package org.tfci.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.IntConsumer;

/** Counts the bytes that code allocates. */
public final class Allocations {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int CALLS = 2_000;
    private static final long PATIENCE_NANOS = Duration.ofSeconds(60).toNanos();

    private Allocations() {}

    /**
     * Returns the least bytes of 2,000 calls in a few rounds. A round may see the JVM's own one-off work: it links
     * classes, and creates a class's string constants on the calling thread when a method gets hot.
     */
    public static long afterLinking(IntConsumer call) {
        return least(call, 20);
    }

    /** Returns the bytes of 2,000 calls once the JIT has compiled them, which the Vector API needs. */
    public static long afterCompiling(IntConsumer call) {
        // A busy JIT may take its time, and it is no fault that it does.
        long least = Long.MAX_VALUE;
        for (long start = System.nanoTime(); least > 0 && System.nanoTime() - start < PATIENCE_NANOS; ) {
            least = least(call, 20);
        }
        return least;
    }

    private static long least(IntConsumer call, int rounds) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < rounds && least > 0; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < CALLS; i++) {
                call.accept(i);
            }
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
