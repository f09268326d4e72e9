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
        floats = VectorFloats.of(sources, bitsIn);
    }

    /** Returns whether a pattern fills a vector, and has events enough for shuffles to beat copying the runs. */
    static boolean suits(BlockPattern pattern) {
        int events = Math.abs(pattern.bitsOut - pattern.bitsIn);
        return Math.min(pattern.bitsIn, pattern.bitsOut) >= VectorBytes.LANES && pattern.bitsIn < 64L * events + 128;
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
