package org.tfci.transport;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One entry of a {@link CombinationSet}: a TFCI, and the CTFC that it stands for (TS 25.302 7.1). Immutable. */
public final class Combination {
    private final Tfci tfci;
    private final Ctfc ctfc;
    private final @Nullable GainFactors gain;

    Combination(Tfci tfci, Ctfc ctfc, @Nullable GainFactors gain) {
        this.tfci = requireNonNull(tfci);
        this.ctfc = requireNonNull(ctfc);
        this.gain = gain;
    }

    /** Returns the index that a frame carries. */
    public Tfci tfci() {
        return tfci;
    }

    /** Returns the formats as one number; {@link CombinationSet#tfis} takes it apart. */
    public Ctfc ctfc() {
        return ctfc;
    }

    /** Returns the uplink gain factors, if any were signalled. */
    public Optional<GainFactors> gain() {
        return Optional.ofNullable(gain);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Combination combination
                && tfci.equals(combination.tfci)
                && ctfc.equals(combination.ctfc)
                && Objects.equals(gain, combination.gain);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tfci, ctfc, gain);
    }

    @Override
    public String toString() {
        return "TFCI " + tfci + " (CTFC " + ctfc + ")";
    }
}
