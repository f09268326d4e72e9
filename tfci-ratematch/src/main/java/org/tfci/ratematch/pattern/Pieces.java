package org.tfci.ratematch.pattern;

import java.util.List;

/** A pattern too long for one {@link Ramp}, as shorter ones laid end to end. */
@SuppressWarnings("UnnecessaryLambda") // As constants, they are linked at set-up.
final class Pieces extends BlockPattern {
    private static final Step<byte[]> MATCH = BlockPattern::apply;
    private static final Step<byte[]> RESTORE_BYTES = (piece, b, i, m, o) -> piece.undo(m, o, b, i);
    private static final Step<float[]> RESTORE_FLOATS = (piece, b, i, m, o) -> piece.undo(m, o, b, i);

    private final List<Loop> loops;
    private final BlockPattern[] pieces;

    Pieces(List<Loop> loops, List<BlockPattern> pieces) {
        super(
                pieces.stream().mapToInt(BlockPattern::bitsIn).sum(),
                pieces.stream().mapToInt(BlockPattern::bitsOut).sum());
        this.loops = loops;
        this.pieces = pieces.toArray(new BlockPattern[0]);
    }

    @Override
    public List<Loop> loops() {
        return loops;
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        check(bits, bitsAt, matched, matchedAt);
        forEach(MATCH, bits, bitsAt, matched, matchedAt);
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        forEach(RESTORE_BYTES, bits, bitsAt, matched, matchedAt);
    }

    @Override
    public void undo(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        check(bits, bitsAt, matched, matchedAt);
        forEach(RESTORE_FLOATS, bits, bitsAt, matched, matchedAt);
    }

    private <A> void forEach(Step<A> step, A bits, int bitsStart, A matched, int matchedStart) {
        int bitsAt = bitsStart;
        int matchedAt = matchedStart;
        for (BlockPattern piece : pieces) {
            step.run(piece, bits, bitsAt, matched, matchedAt);
            bitsAt += piece.bitsIn;
            matchedAt += piece.bitsOut;
        }
    }

    private interface Step<A> {
        void run(BlockPattern piece, A bits, int bitsAt, A matched, int matchedAt);
    }
}
