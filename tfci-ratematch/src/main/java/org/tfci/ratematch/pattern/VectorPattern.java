package org.tfci.ratematch.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that matches bits, undoes {@code float} values, or both, with the Vector API. Whatever has no vector table is
 * left to the plain form. That includes 8-bit values: JDK 17 has no saturating addition to sum their copies with.
 */
final class VectorPattern extends BlockPattern {
    static {
        ModuleLayer.boot()
                .findModule("jdk.incubator.vector")
                .ifPresent(vectors -> VectorPattern.class.getModule().addReads(vectors));
    }

    private final BlockPattern plain;
    private final @Nullable VectorBytes bytes;
    private final @Nullable VectorFloats floats;

    VectorPattern(BlockPattern plain) {
        super(plain.bitsIn, plain.bitsOut);
        this.plain = plain;
        int[] sources = plain.sourceIndices();
        bytes = VectorBytes.of(sources, bitsIn);
        floats = suitsFloats(plain) ? VectorFloats.of(sources, bitsIn) : null;
    }

    /**
     * Returns whether a pattern fills a vector, and shuffles beat plain code on it. They lose to copying long runs, and
     * to visiting the bits that stay when under a third do.
     */
    static boolean suits(BlockPattern pattern) {
        return Math.min(pattern.bitsIn, pattern.bitsOut) >= VectorBytes.LANES
                && pattern.bitsIn < 40L * pattern.events() + 128
                && (3 * pattern.bitsOut >= pattern.bitsIn || isShortAndPunctured(pattern));
    }

    /** A vector holds half as many floats as bytes, so copying wins from half the run on, unless two loops cut the runs. */
    static boolean suitsFloats(BlockPattern pattern) {
        return pattern.bitsIn < 20L * pattern.events() * pattern.loops().size() || isShortAndPunctured(pattern);
    }

    /** Plain code has nothing better than the standard's loop for the floats of such a block. */
    private static boolean isShortAndPunctured(BlockPattern pattern) {
        return pattern.bitsOut < pattern.bitsIn && pattern.bitsIn < Puncturing.SHORT_BLOCK;
    }

    /** Returns the memory of the tables: 20 bytes for every 16 places of the longer side, and 8 for every 8. */
    static int bytes(BlockPattern pattern) {
        return 256 + Math.max(pattern.bitsIn, pattern.bitsOut) / 4 * 9;
    }

    @Override
    public List<Loop> loops() {
        return plain.loops();
    }

    @Override
    public int[] sourceIndices() {
        return plain.sourceIndices();
    }

    @Override
    public void apply(byte[] bits, int bitsAt, byte[] matched, int matchedAt) {
        if (bytes == null) {
            plain.apply(bits, bitsAt, matched, matchedAt);
        } else {
            check(bits, bitsAt, matched, matchedAt);
            bytes.match(bits, bitsAt, matched, matchedAt);
        }
    }

    @Override
    public void undo(byte[] matched, int matchedAt, byte[] bits, int bitsAt) {
        plain.undo(matched, matchedAt, bits, bitsAt);
    }

    @Override
    public void undo(float[] matched, int matchedAt, float[] bits, int bitsAt) {
        if (floats == null) {
            plain.undo(matched, matchedAt, bits, bitsAt);
        } else {
            check(bits, bitsAt, matched, matchedAt);
            floats.undo(matched, matchedAt, bits, bitsAt);
        }
    }
}
