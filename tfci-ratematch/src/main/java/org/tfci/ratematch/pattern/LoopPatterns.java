package org.tfci.ratematch.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tfci.kernel.Kernel;
import org.tfci.plan.RateMatchPattern;
import org.tfci.plan.RateMatchPattern.Loop;
import org.tfci.transport.Coding;

/**
 * Makes patterns from the parameters of their loops, with tables where those help and the {@link TableBudget} lasts.
 */
public final class LoopPatterns {
    /** The most bits on either side of a pattern. The largest format codes to 12.8 million. */
    public static final int MAX_BITS = (1 << 24) - 1;

    /** The steps of a loop that a {@link Ramp} covers exactly, whatever the loop's parameters. */
    private static final int PIECE_STEPS = 8000;

    // The first call of a VarHandle, and the first use of a class, allocate. Let that be at set-up and not in a frame.
    static {
        byte[] scratch = new byte[40];
        float[] floats = new float[40];
        for (int eMinus : new int[] {4, 40}) {
            BlockPattern pattern = new Repetition(new Loop(10, 1, 20, eMinus));
            pattern.apply(scratch, 0, scratch, 10);
            pattern.undo(scratch, 10, scratch, 0);
            pattern.undo(floats, 10, floats, 0);
        }
    }

    private LoopPatterns() {}

    /** Returns the pattern that changes nothing. */
    public static RateMatchPattern unchanged(int bits) {
        return new Unchanged(bits);
    }

    /** Returns the pattern that drops a bit whenever the loop's error runs out. */
    public static RateMatchPattern puncturing(Loop loop) {
        return fastest(
                List.of(loop),
                TabledPuncturing.suits(loop),
                WordTable.bytes(loop.bits()),
                () -> new TabledPuncturing(loop),
                (from, to) -> new Puncturing(Loops.slice(loop, from, to)));
    }

    /** Returns the pattern that repeats a bit whenever the loop's error runs out. */
    public static RateMatchPattern repetition(Loop loop) {
        return fastest(
                List.of(loop),
                TabledRepetition.suits(loop),
                WordTable.bytes(loop.bits() + Loops.events(loop)),
                () -> new TabledRepetition(loop),
                (from, to) -> new Repetition(Loops.slice(loop, from, to)));
    }

    /**
     * Returns the pattern that runs a loop over each of two places in every triple. Bits after the last triple stay.
     */
    public static RateMatchPattern parityPuncturing(
            int bits, Loop first, int firstOffset, Loop second, int secondOffset) {
        return fastest(
                List.of(first, second),
                WordTable.suits(bits, Loops.events(first) + Loops.events(second)),
                WordTable.bytes(bits) + TripleTable.bytes(bits),
                () -> new TabledParityPuncturing(bits, first, firstOffset, second, secondOffset),
                (from, to) -> new ParityPuncturing(
                        (to == first.bits() ? bits : 3 * to) - 3 * from,
                        Loops.slice(first, from, to),
                        firstOffset,
                        Loops.slice(second, from, to),
                        secondOffset));
    }

    /** Returns the fewest bits that a block can be punctured to: turbo puncturing keeps one bit of each triple. */
    public static int leastBitsOut(Coding coding, int bitsIn) {
        return coding == Coding.TURBO ? bitsIn - 2 * (bitsIn / 3) : 0;
    }

    /**
     * Returns patterns that between them take every branch of the vector code, and the usual ones of the plain code,
     * which serves once a budget is spent. No budget applies here, so they do so however many links are open.
     */
    public static List<RateMatchPattern> samples() {
        List<BlockPattern> plain = new ArrayList<>();
        for (int bits : new int[] {16, 17, 50, 300}) {
            for (int percent : new int[] {2, 10, 13, 16, 20, 30, 70, 90, 150, 300, 700}) {
                Loop loop = new Loop(bits, 1, 100, percent);
                plain.add(TabledRepetition.suits(loop) ? new TabledRepetition(loop) : new Repetition(loop));
                if (percent < 100) {
                    plain.add(TabledPuncturing.suits(loop) ? new TabledPuncturing(loop) : new Puncturing(loop));
                }
            }
        }
        Loop parity = new Loop(30, 1, 100, 30);
        plain.add(new TabledParityPuncturing(90, parity, 1, parity, 2));
        plain.add(new ParityPuncturing(90, parity, 1, parity, 2));
        plain.add(new Unchanged(90));
        List<RateMatchPattern> samples = new ArrayList<>(plain);
        plain.stream()
                .filter(LoopPatterns::wantsVectors)
                .map(VectorPattern::new)
                .forEach(samples::add);
        return samples;
    }

    private static RateMatchPattern fastest(
            List<Loop> loops, boolean suitsTable, int tableBytes, Supplier<BlockPattern> tabled, Piece piece) {
        if (!isOnePiece(loops)) {
            return inPieces(loops, piece);
        }
        BlockPattern plain = (suitsTable
                        ? TableBudget.PLAIN.afford(tableBytes, tabled)
                        : Optional.<BlockPattern>empty())
                .orElseGet(() -> piece.covering(0, loops.get(0).bits()));
        return wantsVectors(plain)
                ? TableBudget.VECTOR
                        .<BlockPattern>afford(VectorPattern.bytes(plain), () -> new VectorPattern(plain))
                        .orElse(plain)
                : plain;
    }

    private static boolean wantsVectors(BlockPattern pattern) {
        return VectorPattern.suits(pattern) && Kernel.preferred() == Kernel.VECTOR;
    }

    /** Only a TTI of several hundred thousand bits needs more than one piece. */
    private static RateMatchPattern inPieces(List<Loop> loops, Piece piece) {
        int steps = loops.get(0).bits();
        List<BlockPattern> pieces = new ArrayList<>();
        for (int from = 0; from < steps; from += PIECE_STEPS) {
            pieces.add(piece.covering(from, Math.min(steps, from + PIECE_STEPS)));
        }
        return new Pieces(Loops.active(loops), pieces);
    }

    private static boolean isOnePiece(List<Loop> loops) {
        return loops.stream().allMatch(loop -> Ramp.isExact(loop.bits(), Math.max(loop.ePlus(), loop.eMinus())));
    }

    private interface Piece {
        BlockPattern covering(int fromStep, int toStep);
    }
}
