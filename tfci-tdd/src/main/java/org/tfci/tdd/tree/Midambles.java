package org.tfci.tdd.tree;

import com.google.common.math.IntMath;
import java.util.List;
import java.util.OptionalInt;
import org.tfci.tdd.BurstType;
import org.tfci.timeslot.ChannelisationCode;

/** The default association of midambles with uplink codes (the annex of TS 25.221). */
public final class Midambles {
    private static final int LEAVES = ChannelisationCode.MAX_SPREADING_FACTOR;

    /** The midambles of 16/1 to 16/16 at 3.84 Mcps, in a cell with 16. */
    private static final int[] OF_LEAF = {1, 9, 2, 10, 3, 11, 6, 14, 5, 13, 4, 12, 7, 15, 8, 16};

    private Midambles() {}

    /** Returns the numbers of midambles that a cell can have. */
    public static List<Integer> counts(BurstType type) {
        return switch (type) {
            case TYPE_1, TYPE_3 -> List.of(4, 8, 16);
            case TYPE_2 -> List.of(3, 6);
            case LOW_CHIP_RATE -> List.of(2, 4, 6, 8, 10, 12, 14, 16);
        };
    }

    /**
     * Returns a code's midamble, which is that of its first descendant. With fewer than 16, neighbours in the tree share
     * one. We have no table for a count that is no power of two.
     */
    public static OptionalInt of(ChannelisationCode code, BurstType type, int count) {
        if (!IntMath.isPowerOfTwo(count)) {
            return OptionalInt.empty();
        }
        int sharing = LEAVES / count;
        int group = (CodeTree.firstLeaf(code) - 1) / sharing;
        return OptionalInt.of(type == BurstType.LOW_CHIP_RATE ? group + 1 : OF_LEAF[group * sharing]);
    }
}
