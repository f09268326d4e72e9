package org.tfci.fdd.ssdt;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static org.tfci.fdd.FddSlotFormat.SLOTS_PER_FRAME;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfci.code.Bits;
import org.tfci.code.TfciDecoder;
import org.tfci.fdd.FddSlotFormat;
import org.tfci.physical.Gap;

/**
 * The code in which a UE names its primary cell in the uplink FBI field (SSDT, TS 25.214 5.2.1.4). The identities a to
 * h are the numbers 0 to 7.
 *
 * <p>A frame holds 1 to 5 <i>words</i>, numbered from 0, and each names one identity. They start with the frame and
 * follow each other; a last word that would overrun the frame loses its first slot.
 *
 * <p>Arrays hold a whole frame's FBI field: {@link #places()} values, slot after slot, with the S field first in each
 * slot. Idle slots keep their places, because a gap erases slots and does not shift the words.
 *
 * <p>Immutable. Per-frame calls allocate nothing, and write nothing if they throw: {@link IndexOutOfBoundsException} if
 * the frame does not fit its array, and {@link IllegalArgumentException} if there is no such word or identity.
 */
public final class SsdtCode {
    /** The number of identities. */
    public static final int IDENTITIES = 8;

    /** The result for a word of which nothing was received. */
    public static final int NO_DECISION = TfciDecoder.NO_DECISION;

    /** The code word sets that RRC can signal. */
    public enum Length {
        /** 1 word a frame with one S bit, and 2 with two. */
        LONG,
        /** 2 words a frame with one S bit, and 4 with two. */
        MEDIUM,
        /** 3 words a frame with one S bit, and 5 with two. */
        SHORT
    }

    private final int sBits;
    private final int fbiBits;
    private final int slotsPerWord;
    private final int wordsPerFrame;
    private final int[] codes;

    private SsdtCode(Length length, int sBits, int fbiBits) {
        this.sBits = sBits;
        this.fbiBits = fbiBits;
        int bits = SsdtWords.length(length, sBits);
        slotsPerWord = bits / sBits;
        wordsPerFrame = (SLOTS_PER_FRAME + slotsPerWord - 1) / slotsPerWord;
        codes = SsdtWords.of(bits);
    }

    /**
     * Returns a code.
     *
     * @param sBits the width of the S field, 1 or 2 bits a slot
     * @param fbiBits the slot format's {@link FddSlotFormat#fbiBits()}. Bits beyond the S field are never read or written
     */
    public static SsdtCode of(Length length, int sBits, int fbiBits) {
        checkArgument(sBits == 1 || sBits == 2, "The S field has 1 or 2 bits (TS 25.211 5.2.1), not %s", sBits);
        checkArgument(
                fbiBits >= sBits && fbiBits <= 2,
                "The FBI field must hold the %s-bit S field in at most 2 bits (TS 25.211 5.2.1), but has %s",
                sBits,
                fbiBits);
        return new SsdtCode(length, sBits, fbiBits);
    }

    /** Returns the number of values in a frame's FBI field, those of idle slots included. */
    public int places() {
        return SLOTS_PER_FRAME * fbiBits;
    }

    /** Returns the number of words in a frame. */
    public int wordsPerFrame() {
        return wordsPerFrame;
    }

    /** Returns the slot in which a word starts. */
    public int firstSlot(int word) {
        checkArgument(
                word >= 0 && word < wordsPerFrame, "The word must be in 0..%s, but was %s", wordsPerFrame - 1, word);
        return word * slotsPerWord;
    }

    /** Returns the slot in which a word ends. From then on it can be decoded. */
    public int lastSlot(int word) {
        return Math.min(firstSlot(word) + slotsPerWord, SLOTS_PER_FRAME) - 1;
    }

    /** Writes one identity into every word of a frame. The S field of an idle slot gets {@link Bits#DTX}. */
    public void encodeFrame(int identity, Gap gap, byte[] out, int offset) {
        for (int word = 0; word < wordsPerFrame; word++) {
            encode(identity, word, gap, out, offset);
        }
    }

    /**
     * Writes an identity into one word, for a UE whose choice changes within a frame.
     *
     * @param offset where the frame starts, whichever word is written
     */
    public void encode(int identity, int word, Gap gap, byte[] out, int offset) {
        checkIdentity(identity);
        checkFrame(gap, offset, out.length);
        int last = lastSlot(word);
        for (int slot = firstSlot(word); slot <= last; slot++) {
            for (int bit = 0; bit < sBits; bit++) {
                out[offset + slot * fbiBits + bit] =
                        gap.contains(slot) ? Bits.DTX : (byte) codeBit(identity, last - slot, bit);
            }
        }
    }

    /**
     * Returns the identity that correlates best with one word, or {@link #NO_DECISION} if every value that the gap
     * leaves is zero. The lowest identity wins a tie. Soft values follow {@link Bits}; NaN counts as zero, and an
     * infinity as the largest finite {@code float} of its sign. Only the word's own slots are read.
     *
     * @param offset where the frame starts, whichever word is read
     */
    public int decode(int word, Gap gap, float[] soft, int offset) {
        checkFrame(gap, offset, soft.length);
        return best(word, gap, soft, null, offset);
    }

    /** Does what {@link #decode(int, Gap, float[], int)} does, for 8-bit soft values. */
    public int decode(int word, Gap gap, byte[] soft, int offset) {
        checkFrame(gap, offset, soft.length);
        return best(word, gap, null, soft, offset);
    }

    /** Returns N<sub>ID</sub>, the bits of a word after any shortening. */
    int bits(int word) {
        return (lastSlot(word) - firstSlot(word) + 1) * sBits;
    }

    /** Returns how many of a word's bits fall in the gap. */
    int lostBits(int word, Gap gap) {
        int first = Math.max(firstSlot(word), gap.firstSlot());
        int end = Math.min(lastSlot(word) + 1, gap.firstSlot() + gap.slots());
        return Math.max(0, end - first) * sBits;
    }

    static int checkIdentity(int identity) {
        checkArgument(
                identity >= 0 && identity < IDENTITIES,
                "An SSDT identity must be in 0..7 for a to h (TS 25.214 5.2.1.4), but was %s",
                identity);
        return identity;
    }

    static void checkReceived(int identity) {
        if (identity != NO_DECISION) {
            checkIdentity(identity);
        }
    }

    /** Takes either kind of soft value, and null for the other: a view of both would be allocated for each call. */
    private int best(int word, Gap gap, float @Nullable [] floats, byte @Nullable [] bytes, int offset) {
        int first = firstSlot(word);
        int last = lastSlot(word);
        int best = NO_DECISION;
        double bestSum = Double.NEGATIVE_INFINITY;
        boolean heard = false;
        for (int identity = 0; identity < IDENTITIES; identity++) {
            double sum = 0;
            for (int slot = first; slot <= last; slot++) {
                for (int bit = 0; bit < sBits && !gap.contains(slot); bit++) {
                    int place = offset + slot * fbiBits + bit;
                    double value = floats != null ? Bits.finite(floats[place]) : Objects.requireNonNull(bytes)[place];
                    heard |= value != 0;
                    sum += codeBit(identity, last - slot, bit) == 0 ? value : -value;
                }
            }
            if (sum > bestSum) {
                bestSum = sum;
                best = identity;
            }
        }
        return heard ? best : NO_DECISION;
    }

    /** Counts slots back from the word's end, so a shortened word needs no case of its own. */
    private int codeBit(int identity, int slotsToEnd, int bit) {
        return codes[identity] >>> ((slotsToEnd + 1) * sBits - 1 - bit) & 1;
    }

    private void checkFrame(Gap gap, int offset, int length) {
        requireNonNull(gap);
        Objects.checkFromIndexSize(offset, places(), length);
    }
}
