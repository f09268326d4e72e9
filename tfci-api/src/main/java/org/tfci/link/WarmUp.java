package org.tfci.link;

import java.time.Duration;
import java.util.Random;

/**
 * Runs made-up frames through a spare receiver until the JIT has compiled what they call.
 *
 * <p>The JIT leaves out any branch that it has not seen taken, and starts over when one is. So the frames include all
 * that is rare: ties, silence, full scale, NaN, each shape, and each of the receiver's calls.
 *
 * <p>No standard call tells when the JIT is done. The signs of it are that the frames get no faster, and that the heap
 * stops filling. Other threads may fill the heap too, so the first sign is enough once it has lasted longer.
 */
final class WarmUp {
    private static final int FRAMES = 256;

    /** The JIT takes up a method after some 15,000 calls, and later when it is busy. */
    private static final int MIN_ROUNDS = 400;

    private static final long QUIET_NANOS = Duration.ofMillis(250).toNanos();
    private static final long STEADY_NANOS = Duration.ofSeconds(2).toNanos();
    private static final double SPEED_UP = 1.1;

    /** Of this many frames, one is of each rare kind. */
    private static final int KINDS = 16;

    private final Receiver receiver;
    private final int shapes;
    private final int stride;
    private final byte[] bytes;
    private final float[] floats;

    /** Keeps the JIT from leaving out a call whose result is not used. */
    @SuppressWarnings("unused")
    private double results;

    /** Makes frames for a receiver whose longest shape has {@code places} places. */
    WarmUp(Receiver receiver, int shapes, int places) {
        this.receiver = receiver;
        this.shapes = shapes;
        stride = places;
        bytes = new byte[FRAMES * places];
        floats = new float[bytes.length];
        Random random = new Random(1);
        for (int i = 0; i < bytes.length; i++) {
            int kind = i / places % KINDS;
            bytes[i] = (byte)
                    switch (kind) {
                        case 0 -> 0;
                        case 1 -> random.nextInt(3) - 1;
                        case 2 -> random.nextBoolean() ? Byte.MAX_VALUE : Byte.MIN_VALUE;
                        case 3, 4, 5, 6 -> random.nextInt(81) - 40;
                        case 7 -> random.nextInt(41) - 50;
                        default -> random.nextInt(81) - 10; // TFCI 0 in noise.
                    };
            floats[i] = kind == 2 && random.nextInt(8) == 0 ? bytes[i] % 2 / 0f : bytes[i];
        }
    }

    /** Returns whether the JIT seemed done within the limit. */
    boolean run(long limitNanos) {
        Runtime runtime = Runtime.getRuntime();
        long start = System.nanoTime();
        long now = start;
        long fastest = Long.MAX_VALUE;
        long steadySince = start;
        long free = 0;
        long quietSince = start;
        for (int round = 0; now - start < limitNanos; round++) {
            long before = now;
            round(round);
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

    private void round(int round) {
        for (int frame = 0; frame < FRAMES; frame++) {
            if (frame == FRAMES - 2 * KINDS) {
                receiver.narrow(tfci -> tfci % 2 == 0);
                receiver.setFalseAlarmRate(0.5);
            }
            if (frame < FRAMES - 4 * KINDS) {
                detect(frame * stride);
            } else {
                doTheRest(frame, (round + frame / KINDS) % shapes);
            }
        }
        receiver.widen();
        receiver.setFalseAlarmRate(1);
    }

    private void detect(int offset) {
        results += receiver.detect(bytes, offset) + receiver.confidence();
        results += receiver.detect(floats, offset) + receiver.confidence();
    }

    private void doTheRest(int frame, int shape) {
        int offset = frame * stride;
        results += receiver.detect(bytes, offset, shape) + receiver.lead() + receiver.dschTfci();
        results += receiver.detect(floats, offset, shape) + receiver.score(0) + receiver.dschConfidence();
        results += receiver.combine(0, bytes, offset, shape) + receiver.combine(1, floats, offset, shape);
        results += receiver.combine(0, floats, offset, shape) + receiver.combine(1, bytes, offset, shape);
    }
}
