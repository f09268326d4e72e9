package org.tfci.bench;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/** Detection with a receiver on each of two threads. In every other iteration, starting with the first, one rests. */
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.Throughput)
@Threads(2)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class TwoThreads extends Timed {
    private static final long REST_NANOS = 10_000_000;

    private Detection detection;
    private int iterations;
    private boolean resting;

    /** Gives this thread its receiver. */
    @Setup
    public void setUp() {
        detection = SideBySide.detection("vector", "1024");
    }

    /** Decides whether this thread rests. */
    @Setup(Level.Iteration)
    public void takeTurn(ThreadParams thread) {
        resting = thread.getThreadIndex() == 1 && iterations++ % 2 == 0;
    }

    /** Detects one frame, or rests. */
    @Benchmark
    public double detect() {
        if (resting) {
            LockSupport.parkNanos(REST_NANOS);
            return 0;
        }
        return detection.bytes();
    }
}
