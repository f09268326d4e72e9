package org.tfci.ratematch.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tfci.plan.RateMatchPattern;
import org.tfci.plan.RateMatchPattern.Loop;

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
        return tabled(
                        isOnePiece(List.of(loop)) && TabledPuncturing.suits(loop),
                        WordTable.bytes(loop.bits()),
                        () -> new TabledPuncturing(loop))
                .orElseGet(() -> inPieces(List.of(loop), (from, to) -> new Puncturing(Loops.slice(loop, from, to))));
    }

    /** Returns the pattern that repeats a bit whenever the loop's error runs out. */
    public static RateMatchPattern repetition(Loop loop) {
        int bytes = WordTable.bytes(loop.bits() + Loops.events(loop));
        return tabled(
                        isOnePiece(List.of(loop)) && TabledRepetition.suits(loop),
                        bytes,
                        () -> new TabledRepetition(loop))
                .orElseGet(() -> inPieces(List.of(loop), (from, to) -> new Repetition(Loops.slice(loop, from, to))));
    }

    /**
     * Returns the pattern that runs a loop over each of two places in every triple. Bits after the last triple stay.
     */
    public static RateMatchPattern parityPuncturing(
            int bits, Loop first, int firstOffset, Loop second, int secondOffset) {
        return tabled(
                        isOnePiece(List.of(first, second))
                                && WordTable.suits(bits, Loops.events(first) + Loops.events(second)),
                        WordTable.bytes(bits) + TripleTable.bytes(bits),
                        () -> new TabledParityPuncturing(bits, first, firstOffset, second, secondOffset))
                .orElseGet(() -> inPieces(
                        List.of(first, second),
                        (from, to) -> new ParityPuncturing(
                                (to == first.bits() ? bits : 3 * to) - 3 * from,
                                Loops.slice(first, from, to),
                                firstOffset,
                                Loops.slice(second, from, to),
                                secondOffset)));
    }

    private static Optional<RateMatchPattern> tabled(boolean suits, int bytes, Supplier<RateMatchPattern> maker) {
        return suits ? TableBudget.SHARED.afford(bytes, maker) : Optional.empty();
    }

    /** Only a TTI of several hundred thousand bits needs more than one piece. */
    private static RateMatchPattern inPieces(List<Loop> loops, Piece piece) {
        int steps = loops.get(0).bits();
        if (isOnePiece(loops)) {
            return piece.covering(0, steps);
        }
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
