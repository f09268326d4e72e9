package org.tfci.ratematch.pattern;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time, as a {@code long} whose lowest byte is the first. */
final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long SIGNS = 0x8080808080808080L;
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

    private Words() {}

    static long get(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void set(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    /** Returns eight copies of a byte. */
    static long filledWith(byte value) {
        return Byte.toUnsignedLong(value) * ONES;
    }

    /** Takes the bits of {@code other} where the mask is set, and those of {@code word} elsewhere. */
    static long blend(long word, long other, long mask) {
        return word ^ ((word ^ other) & mask);
    }

    /** Pushes the first 1 to 8 bytes of {@code next} in at the end. Java cannot shift by 64, hence the two halves. */
    static long append(long word, long next, int bytes) {
        return (word >>> (4 * bytes) >>> (4 * bytes)) | (next << (Long.SIZE - Byte.SIZE * bytes));
    }

    /** Adds signed bytes in pairs, and clamps each sum to -128..127. The signs are added apart, so no carry spills. */
    static long addClamped(long a, long b) {
        long unlike = (a ^ b) & SIGNS;
        long sum = ((a & ~SIGNS) + (b & ~SIGNS)) ^ unlike;
        long overflows = (a ^ sum) & (unlike ^ SIGNS);
        if (overflows == 0) {
            return sum;
        }
        long limits = ~SIGNS + ((a & SIGNS) >>> 7);
        return blend(sum, limits, (overflows << 1) - (overflows >>> 7));
    }

    /** Adds up the signed bytes. Raised by 128 each and added in 16-bit lanes, they neither borrow nor overflow. */
    static int sum(long word) {
        long raised = word ^ SIGNS;
        long pairs = (raised & EVEN_BYTES) + ((raised >>> 8) & EVEN_BYTES);
        return (int) ((pairs * 0x0001000100010001L) >>> 48) - 128 * Long.BYTES;
    }
}
