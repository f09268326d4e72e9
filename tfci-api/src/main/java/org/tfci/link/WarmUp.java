package org.tfci.link;

import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Repeats rounds of drills until the JIT has compiled what they call.
 *
 * <p>No standard call tells when the JIT is done. The signs of it are that the frames get no faster, and that the heap
 * stops filling. Other threads may fill the heap too, so the first sign is enough once it has lasted longer.
 */
final class WarmUp {
    /** The JIT takes up a method after some 15,000 calls, and later when it is busy. */
    private static final int MIN_ROUNDS = 400;

    private static final long QUIET_NANOS = Duration.ofMillis(250).toNanos();
    private static final long STEADY_NANOS = Duration.ofSeconds(2).toNanos();
    private static final double SPEED_UP = 1.1;

    private WarmUp() {}

    /** Returns whether the JIT seemed done within the limit. */
    static boolean run(List<IntConsumer> drills, long limitNanos) {
        Runtime runtime = Runtime.getRuntime();
        long start = System.nanoTime();
        long now = start;
        long fastest = Long.MAX_VALUE;
        long steadySince = start;
        long free = 0;
        long quietSince = start;
        for (int round = 0; now - start < limitNanos; round++) {
            long before = now;
            for (int drill = 0; drill < drills.size(); drill++) {
                drills.get(drill).accept(round);
            }
            now = System.nanoTime();
            if ((now - before) * SPEED_UP < fastest) {
                fastest = now - before;
                steadySince = now;
                quietSince = now;
            }
            if (free != runtime.freeMemory()) {
                free = runtime.freeMemory();
                quietSince = now;
            }
            if (round >= MIN_ROUNDS && (now - quietSince > QUIET_NANOS || now - steadySince > STEADY_NANOS)) {
                return true;
            }
        }
        return false;
    }
}
