package org.tfci.plan;

import static java.util.Objects.requireNonNull;

import org.tfci.transport.Combination;

/** A combination that cannot be carried (TS 25.212 4.2.7). Immutable. */
public final class Shortfall {
    private final Combination combination;
    private final long neededBits;
    private final int offeredBits;
    private final String rule;

    private Shortfall(Combination combination, long neededBits, int offeredBits, String rule) {
        this.combination = requireNonNull(combination);
        this.neededBits = neededBits;
        this.offeredBits = offeredBits;
        this.rule = requireNonNull(rule);
    }

    /**
     * Returns a shortfall.
     *
     * @param rule what the bits are counted for, to follow "needs 700 bits" in a sentence
     */
    public static Shortfall of(Combination combination, long neededBits, int offeredBits, String rule) {
        return new Shortfall(combination, neededBits, offeredBits, rule);
    }

    /** Returns the combination. */
    public Combination combination() {
        return combination;
    }

    /** Returns the fewest bits that would do, for the frame or for the channel that {@link #reason()} names. */
    public long neededBits() {
        return neededBits;
    }

    /** Returns the most bits on offer, counted in the same way. */
    public int offeredBits() {
        return offeredBits;
    }

    /** Returns a sentence with the combination, both figures and the rule. */
    public String reason() {
        return combination + " cannot be carried: it needs " + neededBits + " bits " + rule + ", but " + offeredBits
                + " are on offer";
    }

    @Override
    public String toString() {
        return reason();
    }
}
