package org.tfci.transport;

import java.util.OptionalInt;
import org.tfci.range.Ranges;

/** The uplink gain factors of a combination, as signalled (TS 25.331 10.3.5.8). Immutable. */
public sealed interface GainFactors {
    /**
     * Factors given outright.
     *
     * @param betaC the control part's factor in fifteenths; TDD has none
     * @param betaD the data part's factor, 0 to 15
     * @param reference the number, 0 to 3, under which other combinations compute theirs from these
     */
    record Signalled(OptionalInt betaC, int betaD, OptionalInt reference) implements GainFactors {
        /** Checks the ranges. */
        public Signalled {
            betaC.ifPresent(factor -> Ranges.between("betaC", factor, 0, 15, "TS 25.331 10.3.5.8"));
            Ranges.between("betaD", betaD, 0, 15, "TS 25.331 10.3.5.8");
            reference.ifPresent(id -> Ranges.between("reference", id, 0, 3, "TS 25.331 10.3.5.8"));
        }
    }

    /**
     * Factors that the sender computes from those of a reference combination (TS 25.214 5.1.2.5.3).
     *
     * @param reference that combination's {@link Signalled#reference}
     */
    record Computed(int reference) implements GainFactors {
        /** Checks the range. */
        public Computed {
            Ranges.between("computedFrom", reference, 0, 3, "TS 25.331 10.3.5.8");
        }
    }
}
