package org.tfci.tdd.tree;

import org.tfci.timeslot.ChannelisationCode;

/** Moves in the tree of orthogonal codes (TS 25.223 6.2), where Q/k has the children 2Q/(2k-1) and 2Q/2k. */
public final class CodeTree {
    private CodeTree() {}

    /** Returns the descendant on the lower branch, the one with the highest number: 4/1 becomes 8/2, and then 16/4. */
    public static ChannelisationCode lowerBranch(ChannelisationCode code, int spreadingFactor) {
        return new ChannelisationCode(spreadingFactor, code.code() * spreadingFactor / code.spreadingFactor());
    }

    /** Returns whether two codes are the same, or one lies below the other. They are then not orthogonal. */
    public static boolean clash(ChannelisationCode one, ChannelisationCode other) {
        return firstLeaf(one) <= lastLeaf(other) && firstLeaf(other) <= lastLeaf(one);
    }

    /** Returns k of the first descendant at SF 16. */
    static int firstLeaf(ChannelisationCode code) {
        return (code.code() - 1) * ChannelisationCode.MAX_SPREADING_FACTOR / code.spreadingFactor() + 1;
    }

    private static int lastLeaf(ChannelisationCode code) {
        return lowerBranch(code, ChannelisationCode.MAX_SPREADING_FACTOR).code();
    }
}
