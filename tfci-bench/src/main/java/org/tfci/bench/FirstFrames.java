package org.tfci.bench;

import com.google.common.math.Quantiles;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tfci.link.Link;
import org.tfci.link.Receiver;
import org.tfci.plan.RateMatchPattern;
import org.tfci.ratematch.Patterns;
import org.tfci.transport.Coding;

/**
 * Times the first frames of a fresh JVM, with and without {@link Link#warmUp}. Each is a detection among 1,024
 * combinations and the undoing of a voice block, on 8-bit and {@code float} values in turn.
 */
public final class FirstFrames {
    private static final int FRAMES = 1_000;

    private FirstFrames() {}

    /** Prints a line for each kernel, cold and warm, each from a JVM of its own. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length > 0) {
            measure(args[0].equals("warm"));
            return;
        }
        for (String kernel : List.of("vector", "plain")) {
            for (String start : List.of("cold", "warm")) {
                int status = new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "--add-modules=jdk.incubator.vector",
                                "-XX:PerMethodRecompilationCutoff=-1",
                                "-XX:PerMethodTrapLimit=100000",
                                "-Dslf4j.internal.verbosity=ERROR",
                                "-Dorg.tfci.kernel=" + kernel,
                                "-cp",
                                System.getProperty("java.class.path"),
                                FirstFrames.class.getName(),
                                start)
                        .inheritIO()
                        .start()
                        .waitFor();
                if (status != 0) {
                    throw new IOException("The " + start + " JVM of the " + kernel + " kernel exited with " + status);
                }
            }
        }
    }

    private static void measure(boolean warm) {
        Link link = Detection.open("1024");
        Receiver receiver = link.newReceiver();
        NoisyFrames frames = new NoisyFrames(link);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        RateMatchPattern voice = Patterns.downlink(Coding.CONVOLUTIONAL_THIRD, 402, 490);
        byte[] bytes = new byte[voice.bitsIn()];
        float[] floats = new float[voice.bitsIn()];
        double[] micros = new double[FRAMES];

        long start = System.nanoTime();
        String warmUp = !warm ? "no warm-up" : link.warmUp() ? "warm-up" : "unfinished warm-up";
        double seconds = (System.nanoTime() - start) / 1e9;

        double confidences = 0;
        long allocated = threads.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < FRAMES; frame++) {
            int offset = frames.next();
            long before = System.nanoTime();
            if (frame % 2 == 0) {
                receiver.detect(frames.bytes, offset);
                voice.undo(frames.bytes, offset, bytes, 0);
            } else {
                receiver.detect(frames.floats, offset);
                voice.undo(frames.floats, offset, floats, 0);
            }
            confidences += receiver.confidence();
            micros[frame] = (System.nanoTime() - before) / 1e3;
        }
        allocated = threads.getCurrentThreadAllocatedBytes() - allocated;

        System.out.printf(
                Locale.ROOT,
                "%-6s %-10s %4.1f s: first frame %8.1f us; of %d, median %6.2f us, worst %8.1f us, %8d bytes,"
                        + " mean confidence %.2f%n",
                System.getProperty("org.tfci.kernel", "auto"),
                warmUp,
                seconds,
                micros[0],
                FRAMES,
                Quantiles.median().compute(micros),
                Quantiles.percentiles().index(100).compute(micros),
                allocated,
                confidences / FRAMES);
    }
}
