package org.tfci.ratematch;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.function.IntUnaryOperator;
import org.tfci.plan.CodedSize;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.TransportFormat;

/** The sizes from transport blocks to coded bits (TS 25.212 4.2.1 to 4.2.3). Safe for concurrent use. */
public final class CodedSizes {
    private static final int MAX_CONVOLUTIONAL_BLOCK = 504;
    private static final int MAX_TURBO_BLOCK = 5114;
    private static final int MIN_TURBO_BLOCK = 40;

    private CodedSizes() {}

    /**
     * Returns the sizes of one TTI. For example, 244 bits with a CRC of 16 code to 804 at rate 1/3.
     *
     * @throws IllegalStateException if the format's block size is unknown
     */
    public static CodedSize of(TransportChannel channel, Tfi tfi) {
        TransportFormat format = channel.format(tfi);
        int bits = format.blocks() * (format.blockBits() + channel.crcBits());
        if (bits == 0) {
            return new CodedSize(0, 0, 0, 0);
        }
        return switch (channel.coding()) {
            case CONVOLUTIONAL_HALF -> segment(bits, 1, MAX_CONVOLUTIONAL_BLOCK, k -> 2 * k + 16);
            case CONVOLUTIONAL_THIRD -> segment(bits, 1, MAX_CONVOLUTIONAL_BLOCK, k -> 3 * k + 24);
            case TURBO -> segment(bits, MIN_TURBO_BLOCK, MAX_TURBO_BLOCK, k -> 3 * k + 12);
            case NONE -> segment(bits, 1, bits, k -> k);
        };
    }

    /** Code block segmentation, 4.2.2.2: the fewest blocks that will do, all of one size. */
    private static CodedSize segment(int bits, int minBlockBits, int maxBlockBits, IntUnaryOperator coded) {
        int blocks = IntMath.divide(bits, maxBlockBits, RoundingMode.CEILING);
        int blockBits = Math.max(minBlockBits, IntMath.divide(bits, blocks, RoundingMode.CEILING));
        return new CodedSize(bits, blocks, blockBits, blocks * coded.applyAsInt(blockBits));
    }
}
