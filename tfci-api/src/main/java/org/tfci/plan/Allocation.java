package org.tfci.plan;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfci.burst.Burst;
import org.tfci.burst.BurstField;

/**
 * One way to use the physical channels for a frame, and the N<sub>data</sub> that it offers (TS 25.212 4.2.7).
 * Immutable.
 */
public final class Allocation {
    /** No data channel at all, as for an empty uplink combination. Every figure is 0. */
    public static final Allocation NONE = idle(List.of());

    private final int nData;
    private final int spreadingFactor;
    private final int codes;

    private final List<Burst> bursts;

    private Allocation(int nData, int spreadingFactor, int codes, List<Burst> bursts) {
        this.bursts = List.copyOf(bursts);
        this.nData = nData;
        this.spreadingFactor = spreadingFactor;
        this.codes = codes;
    }

    /** Returns an allocation. Every figure must be positive. */
    public static Allocation of(int nData, int spreadingFactor, int codes) {
        checkArgument(
                nData > 0 && spreadingFactor > 0 && codes > 0,
                "N_data, spreading factor and codes must be positive, but were %s, %s and %s",
                nData,
                spreadingFactor,
                codes);
        return new Allocation(nData, spreadingFactor, codes, List.of());
    }

    /** Returns the allocation that sends these bursts, given by sub-frame and then in the order of their channels. */
    public static Allocation of(List<Burst> bursts) {
        Allocation figures = of(
                bursts.stream()
                        .mapToInt(burst -> burst.bits(BurstField.Kind.DATA))
                        .sum(),
                bursts.stream()
                        .mapToInt(burst -> burst.dataCode().spreadingFactor())
                        .min()
                        .orElse(0),
                (int) bursts.stream()
                        .filter(burst -> burst.subframe().orElse(1) == 1)
                        .count());
        return new Allocation(figures.nData, figures.spreadingFactor, figures.codes, bursts);
    }

    /** Returns an allocation with no data, whose bursts carry only filler and control bits. Every figure is 0. */
    public static Allocation idle(List<Burst> bursts) {
        return new Allocation(0, 0, 0, bursts);
    }

    /** Returns the data bits of one 10 ms frame, on all codes together. */
    public int nData() {
        return nData;
    }

    /** Returns the spreading factor of the data: the least, where the codes differ. */
    public int spreadingFactor() {
        return spreadingFactor;
    }

    /** Returns the number of physical channels that carry data. In TDD a code counts once for each timeslot. */
    public int codes() {
        return codes;
    }

    /**
     * Returns a TDD frame's bursts, by sub-frame and then by the sequence number of their channels; FDD has none. Where
     * N<sub>data</sub> is 0, they are those of the special burst.
     */
    public List<Burst> bursts() {
        return bursts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Allocation allocation
                && nData == allocation.nData
                && spreadingFactor == allocation.spreadingFactor
                && codes == allocation.codes
                && bursts.equals(allocation.bursts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(nData, spreadingFactor, codes);
    }

    @Override
    public String toString() {
        return nData + " bits on " + codes + " x SF " + spreadingFactor;
    }
}
