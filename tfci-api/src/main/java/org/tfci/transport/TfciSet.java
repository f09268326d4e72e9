package org.tfci.transport;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfci.range.Ranges;

/** A set of TFCI values, which may have gaps (TS 25.212 4.3.3). Immutable. */
public final class TfciSet {
    private final BitSet members;

    private TfciSet(BitSet members) {
        this.members = members;
    }

    /** Returns the set of the given values. */
    public static TfciSet of(int... tfcis) {
        BitSet members = new BitSet();
        for (int tfci : tfcis) {
            members.set(new Tfci(tfci).value());
        }
        return new TfciSet(members);
    }

    /** Returns the set of 0 to {@code count - 1}. */
    public static TfciSet first(int count) {
        BitSet members = new BitSet();
        members.set(0, Ranges.between("count", count, 0, Tfci.COUNT, "TS 25.212 4.3.3"));
        return new TfciSet(members);
    }

    /** Returns whether the value is a member; false for one that is no TFCI at all. Allocates nothing. */
    public boolean contains(int tfci) {
        return tfci >= 0 && members.get(tfci);
    }

    /** Returns the number of members. */
    public int size() {
        return members.cardinality();
    }

    /** Returns the members in ascending order. */
    public IntStream stream() {
        return members.stream();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TfciSet set && members.equals(set.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
