package org.tfci.ratematch.pattern;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a pattern on {@code float} values, eight at a time, if it sends no bit more than twice.
 *
 * <p>A <i>step</i> loads a window of eight values and picks its outputs from them. To undo puncturing it spreads them
 * out, and clears the lanes of dropped bits; the last step overlaps the one before. To undo repetition it first adds each
 * second copy to the lane before, and then closes the gaps. That leaves rubbish for the next step to overwrite, so the
 * last few bits go one by one.
 *
 * <p>The results are those of plain code to the last bit, but for a NaN's sign.
 * Lanes are cleared as integers, since zero times NaN is NaN.
 * A copy is added by subtracting its negation, since adding a cleared lane would turn -0 into +0.
 */
final class VectorFloats {
    // The decoders use the same species: a second one of an element type can stop the JIT from using vector
    // instructions.
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;

    private static final int LANES = 8;

    /** How far to shift a step's word, to bring each lane's four bits to the top. */
    private static final int[] SHIFTS = {28, 24, 20, 16, 12, 8, 4, 0};

    private static final int MARK = 8;

    /**
     * Two words for each step. The first has four bits for each lane: its pick, and a {@link #MARK} if the lane is kept
     * or has a second copy. The other has how far the next step's window lies past this one's, and above that the same
     * for the outputs.
     */
    private final int[] steps;

    /** The copies of each bit that follows the steps of a repetition; null for puncturing. */
    private final int @Nullable [] lastCopies;

    private VectorFloats(IntStream.Builder steps, int @Nullable [] lastCopies) {
        this.steps = steps.build().toArray();
        this.lastCopies = lastCopies;
    }

    /** Returns the table of a pattern with eight bits or more on each side, or null if it sends a bit three times. */
    static @Nullable VectorFloats of(int[] sources, int bitsIn) {
        int[] copies = new int[bitsIn];
        for (int source : sources) {
            copies[source]++;
        }
        if (Ints.max(copies) > 2) {
            return null;
        }
        int[] firstCopy = new int[bitsIn + 1];
        for (int bit = 0; bit < bitsIn; bit++) {
            firstCopy[bit + 1] = firstCopy[bit] + copies[bit];
        }
        return sources.length < bitsIn ? punctured(copies, firstCopy) : repeated(copies, firstCopy);
    }

    private static VectorFloats punctured(int[] copies, int[] firstCopy) {
        int lastBit = copies.length - LANES;
        int lastWindow = firstCopy[copies.length] - LANES;
        IntStream.Builder steps = IntStream.builder();
        for (int start = 0; start < copies.length; start += LANES) {
            int bit = Math.min(start, lastBit);
            int window = Math.min(firstCopy[bit], lastWindow);
            int lanes = 0;
            for (int lane = 0; lane < LANES; lane++) {
                int pick = firstCopy[bit + lane] - window;
                lanes |= copies[bit + lane] == 0 ? 0 : (MARK | pick) << (4 * lane);
            }
            int next = Math.min(bit + LANES, lastBit);
            steps.add(lanes).add(moves(Math.min(firstCopy[next], lastWindow) - window, next - bit));
        }
        return new VectorFloats(steps, null);
    }

    private static VectorFloats repeated(int[] copies, int[] firstCopy) {
        IntStream.Builder steps = IntStream.builder();
        int bit = 0;
        while (bit + LANES <= copies.length && firstCopy[bit] + LANES < firstCopy[copies.length]) {
            int window = firstCopy[bit];
            int lanes = 0;
            int lane = 0;
            for (; firstCopy[bit] < window + LANES; lane++, bit++) {
                int pick = firstCopy[bit] - window;
                lanes |= pick << (4 * lane);
                lanes |= copies[bit] == 1 ? 0 : MARK << (4 * pick);
            }
            steps.add(lanes).add(moves(firstCopy[bit] - window, lane));
        }
        return new VectorFloats(steps, Arrays.copyOfRange(copies, bit, copies.length));
    }

    private static int moves(int read, int written) {
        return written << Character.SIZE | read;
    }

    void undo(float[] in, int from, float[] out, int to) {
        if (lastCopies == null) {
            unpuncture(steps, in, from, out, to);
        } else {
            addCopies(steps, lastCopies, in, from, out, to);
        }
    }

    /** Only the last step has no other after it. The JIT would give a counted loop a long prologue. */
    private static void unpuncture(int[] steps, float[] in, int from, float[] out, int to) {
        IntVector shifts = IntVector.fromArray(INTS, SHIFTS, 0);
        for (int step = 0, j = from, i = to, moves = 1; moves != 0; step += 2) {
            moves = steps[step + 1];
            IntVector lanes = IntVector.broadcast(INTS, steps[step]).lanewise(LSHL, shifts);
            lanes.lanewise(LSHR, 28)
                    .and(LANES - 1)
                    .selectFrom(FloatVector.fromArray(FLOATS, in, j).reinterpretAsInts())
                    .and(lanes.lanewise(ASHR, 31))
                    .reinterpretAsFloats()
                    .intoArray(out, i);
            j += (char) moves;
            i += moves >> Character.SIZE;
        }
    }

    private static void addCopies(int[] steps, int[] lastCopies, float[] in, int from, float[] out, int to) {
        IntVector shifts = IntVector.fromArray(INTS, SHIFTS, 0);
        int j = from;
        int i = to;
        for (int step = 0; step < steps.length; step += 2) {
            int moves = steps[step + 1];
            IntVector lanes = IntVector.broadcast(INTS, steps[step]).lanewise(LSHL, shifts);
            FloatVector secondCopies = FloatVector.fromArray(FLOATS, in, j + 1)
                    .neg()
                    .reinterpretAsInts()
                    .and(lanes.lanewise(ASHR, 31))
                    .reinterpretAsFloats();
            lanes.lanewise(LSHR, 28)
                    .and(LANES - 1)
                    .selectFrom(FloatVector.fromArray(FLOATS, in, j)
                            .sub(secondCopies)
                            .reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(out, i);
            j += (char) moves;
            i += moves >> Character.SIZE;
        }
        for (int copies : lastCopies) {
            out[i++] = copies == 1 ? in[j] : in[j] + in[j + 1];
            j += copies;
        }
    }
}
