package org.tfci.ratematch.pattern;

import static jdk.incubator.vector.VectorOperators.XOR;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Matches bits 16 at a time, for any pattern that keeps at least half of them.
 *
 * <p>A <i>step</i> loads a window of 16 bits, and picks from it as many of the next outputs as it holds. All 16 lanes are
 * stored, and the next step overwrites those that are rubbish. The last 16 outputs are picked from two windows, so that
 * none is rubbish and nothing outside the block is touched.
 */
final class VectorBytes {
    /** The decoders use the same species: a second one of an element type can stop the JIT from using vector instructions. */
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_128;

    static final int LANES = 16;

    // The table starts with the picks of the last two windows, and the lanes that the later one fills.
    private static final int EARLIER = 0;
    private static final int LATER = EARLIER + LANES;
    private static final int FROM_LATER = LATER + LANES;

    /** Then come each step's picks. */
    private static final int STEPS = FROM_LATER + LANES;

    private final byte[] table;

    /** By step: how far the next step's window lies past its own, and in the upper half the same for the outputs. */
    private final int[] moves;

    private final int earlierWindow;
    private final int laterWindow;
    private final int lastOutputs;

    private VectorBytes(int[] sources, int bitsIn) {
        lastOutputs = sources.length - LANES;
        earlierWindow = Math.min(sources[lastOutputs], bitsIn - LANES);
        laterWindow = Math.max(sources[sources.length - 1] - (LANES - 1), 0);

        byte[] ending = new byte[STEPS];
        for (int lane = 0; lane < LANES; lane++) {
            int source = sources[lastOutputs + lane];
            if (source < earlierWindow + LANES) {
                ending[EARLIER + lane] = (byte) (source - earlierWindow);
            } else {
                ending[LATER + lane] = (byte) (source - laterWindow);
                ending[FROM_LATER + lane] = -1;
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(ending);
        IntStream.Builder steps = IntStream.builder();
        for (int window = 0, output = 0; output < lastOutputs; ) {
            byte[] picks = new byte[LANES];
            int lane = 0;
            for (; lane < LANES && sources[output] < window + LANES; lane++) {
                picks[lane] = (byte) (sources[output++] - window);
            }
            int next = Math.min(sources[output], bitsIn - LANES);
            bytes.writeBytes(picks);
            steps.add(lane << Character.SIZE | (next - window));
            window = next;
        }
        table = bytes.toByteArray();
        moves = steps.build().toArray();
    }

    /** Returns the table of a pattern with 16 bits or more on each side, or null if it drops too many. */
    static @Nullable VectorBytes of(int[] sources, int bitsIn) {
        boolean endsInTwoWindows = sources[sources.length - 1] - sources[sources.length - LANES] < 2 * LANES;
        return 2 * sources.length >= bitsIn && endsInTwoWindows ? new VectorBytes(sources, bitsIn) : null;
    }

    /** The last outputs are picked first, which frees registers for the loop. */
    void match(byte[] in, int from, byte[] out, int to) {
        byte[] table = this.table;
        ByteVector fromLater = ByteVector.fromArray(BYTES, table, FROM_LATER);
        ByteVector later = ByteVector.fromArray(BYTES, table, LATER)
                .selectFrom(ByteVector.fromArray(BYTES, in, from + laterWindow));
        ByteVector earlier = ByteVector.fromArray(BYTES, table, EARLIER)
                .selectFrom(ByteVector.fromArray(BYTES, in, from + earlierWindow));
        ByteVector last = earlier.lanewise(XOR, earlier.lanewise(XOR, later).and(fromLater));
        int lastAt = to + lastOutputs;
        int[] moves = this.moves;
        for (int step = 0, i = from, j = to; step < moves.length; step++) {
            ByteVector.fromArray(BYTES, table, STEPS + step * LANES)
                    .selectFrom(ByteVector.fromArray(BYTES, in, i))
                    .intoArray(out, j);
            j += moves[step] >> Character.SIZE;
            i += (char) moves[step];
        }
        last.intoArray(out, lastAt);
    }
}
