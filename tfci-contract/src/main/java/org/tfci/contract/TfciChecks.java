package org.tfci.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.tfci.code.Bits;
import org.tfci.link.Link;
import org.tfci.link.Receiver;
import org.tfci.link.Transmitter;
import org.tfci.transport.Tfci;

/** What holds for sending and detecting the TFCI. */
record TfciChecks(Link link) {
    private static final String KERNEL = "org.tfci.kernel";
    private static final int OFFSET = 3;
    private static final byte UNTOUCHED = 42;
    private static final int NOISY_FRAMES = 200;
    private static final int CALLS_PER_ROUND = 1000;
    private static final long PATIENCE_NANOS = Duration.ofSeconds(30).toNanos();

    List<DynamicTest> tests() {
        return List.of(
                dynamicTest("every TFCI is detected in every shape", this::cleanFramesAreDetected),
                dynamicTest(
                        "detection is maximum likelihood, and the lowest TFCI wins a tie",
                        this::detectionIsMaximumLikelihood),
                dynamicTest("silence gives no decision", this::silenceGivesNoDecision),
                dynamicTest("a receiver keeps to the combinations it is narrowed to", this::narrowingHolds),
                dynamicTest("a call that throws writes nothing", this::refusedCallsWriteNothing),
                dynamicTest("a frame allocates nothing", this::framesAllocateNothing));
    }

    private void cleanFramesAreDetected() {
        Receiver receiver = link.newReceiver();
        for (int shape = 0; shape < link.shapeCount(); shape++) {
            for (int tfci : tfcis(shape)) {
                byte[] soft = clean(tfci, shape);
                assertEquals(tfci, receiver.detect(soft, OFFSET, shape));
                assertEquals(tfci, receiver.detect(floats(soft), OFFSET, shape));
                assertEquals(1, receiver.confidence(), 1e-6);
            }
        }
    }

    private void detectionIsMaximumLikelihood() {
        int[] tfcis = tfcis(0);
        List<byte[]> words =
                Arrays.stream(tfcis).mapToObj(tfci -> clean(tfci, 0)).toList();
        Receiver receiver = link.newReceiver();
        Random random = new Random(1);
        byte[] soft = new byte[words.get(0).length];
        for (int frame = 0; frame < NOISY_FRAMES; frame++) {
            // Small values make ties, and large ones show an overflow.
            int bound = frame % 2 == 0 ? 2 : 128;
            for (int i = 0; i < soft.length; i++) {
                soft[i] = (byte) random.nextInt(-bound, bound);
            }
            int best = 0;
            for (int i = 1; i < tfcis.length; i++) {
                best = correlation(words.get(i), soft) > correlation(words.get(best), soft) ? i : best;
            }
            boolean silent = IntStream.range(0, soft.length).allMatch(i -> words.get(0)[i] * soft[i] == 0);
            int expected = silent ? Receiver.NO_DECISION : tfcis[best];
            assertEquals(expected, receiver.detect(soft, OFFSET), () -> Arrays.toString(soft));
            assertEquals(expected, receiver.detect(floats(soft), OFFSET), () -> Arrays.toString(soft));
        }
    }

    private void silenceGivesNoDecision() {
        Receiver receiver = link.newReceiver();
        assertEquals(Receiver.NO_DECISION, receiver.detect(new byte[receiver.places()], 0));
        assertEquals(Receiver.NO_DECISION, receiver.detect(new float[receiver.places()], 0));
    }

    private void narrowingHolds() {
        int[] tfcis = tfcis(0);
        int kept = tfcis[tfcis.length - 1];
        Receiver receiver = link.newReceiver();
        receiver.narrow(tfci -> tfci == kept);
        for (int tfci : tfcis) {
            int detected = receiver.detect(clean(tfci, 0), OFFSET);
            assertTrue(
                    detected == kept || (tfci != kept && link.isSpecialBurst(detected)),
                    "TFCI " + tfci + " gave " + detected);
        }
        receiver.widen();
        assertEquals(tfcis[0], receiver.detect(clean(tfcis[0], 0), OFFSET));
    }

    private void refusedCallsWriteNothing() {
        Transmitter transmitter = link.newTransmitter();
        byte[] out = new byte[link.layout().places()];
        Arrays.fill(out, UNTOUCHED);
        byte[] before = out.clone();
        assertThrows(IllegalArgumentException.class, () -> transmitter.writeTfci(Tfci.COUNT, out, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> transmitter.writeTfci(tfcis(0)[0], out, 1));
        assertThrows(IndexOutOfBoundsException.class, () -> link.newReceiver().detect(out, 1));
        assertThrows(
                IllegalArgumentException.class, () -> transmitter.writeTfci(tfcis(0)[0], out, 0, link.shapeCount()));
        assertThrows(IllegalArgumentException.class, () -> link.newReceiver().detect(out, 0, link.shapeCount()));
        assertArrayEquals(before, out);
    }

    /** What the vector kernel allocates depends on the JIT and not on the provider, so this takes the plain one. */
    private Receiver plainReceiver() {
        String before = System.getProperty(KERNEL);
        System.setProperty(KERNEL, "plain");
        try {
            return link.newReceiver();
        } finally {
            if (before == null) {
                System.clearProperty(KERNEL);
            } else {
                System.setProperty(KERNEL, before);
            }
        }
    }

    /** The JVM's own one-off work may allocate, so this waits for one clean round. */
    private void framesAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Transmitter transmitter = link.newTransmitter();
        Receiver receiver = plainReceiver();
        int tfci = tfcis(0)[0];
        byte[] soft = clean(tfci, 0);
        byte[] out = new byte[soft.length];
        long bytes = -1;
        for (long start = System.nanoTime(); bytes != 0 && System.nanoTime() - start < PATIENCE_NANOS; ) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < CALLS_PER_ROUND; frame++) {
                transmitter.writeTfci(link.exists(frame % 256) ? receiver.detect(soft, OFFSET) : tfci, out, 0);
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertEquals(0, bytes);
    }

    private int[] tfcis(int shape) {
        return link.tfcis().stream().filter(tfci -> link.carries(tfci, shape)).toArray();
    }

    /** Returns what a transmitter sends, as soft values of +1, -1 and 0 from {@link #OFFSET} on. */
    private byte[] clean(int tfci, int shape) {
        int places = link.layout(shape).places();
        byte[] bits = new byte[places + 2 * OFFSET];
        Arrays.fill(bits, UNTOUCHED);
        assertEquals(places, link.newTransmitter().writeTfci(tfci, bits, OFFSET, shape));
        byte[] soft = new byte[bits.length];
        for (int i = 0; i < bits.length; i++) {
            assertEquals(i < OFFSET || i >= OFFSET + places, bits[i] == UNTOUCHED, "place " + (i - OFFSET));
            soft[i] = (byte) (bits[i] == UNTOUCHED || bits[i] == Bits.DTX ? 0 : 1 - 2 * bits[i]);
        }
        return soft;
    }

    private static int correlation(byte[] word, byte[] soft) {
        return IntStream.range(0, word.length).map(i -> word[i] * soft[i]).sum();
    }

    private static float[] floats(byte[] soft) {
        float[] floats = new float[soft.length];
        for (int i = 0; i < soft.length; i++) {
            floats[i] = soft[i] / 4f;
        }
        return floats;
    }
}
