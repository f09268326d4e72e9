package org.tfci.physical;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfci.field.ConfigurationException;
import org.tfci.range.Ranges;

/**
 * How far the power of each control field of an FDD downlink lies above that of the data (TS 25.214 5.2.1.1).
 * {@link TfciPower} says which of the TFCI's three offsets applies. Immutable; its builder belongs to one thread.
 */
public final class PowerOffsets {
    private static final int STEPS_PER_DB = 4;

    private final Offset po1;
    private final Offset po2;
    private final Offset po3;
    private final @Nullable Offset tfci;
    private final @Nullable Offset tfciPrimary;

    private PowerOffsets(Builder builder) {
        po1 = builder.po1;
        po2 = builder.po2;
        po3 = builder.po3;
        tfci = builder.tfci;
        tfciPrimary = builder.tfciPrimary;
    }

    /** Starts with PO1 to PO3 at 0 dB, and no offsets for hard split mode. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns PO1, the offset of the TFCI field. */
    public Offset po1() {
        return po1;
    }

    /** Returns PO2, the offset of the TPC field. */
    public Offset po2() {
        return po2;
    }

    /** Returns PO3, the offset of the pilot field. */
    public Offset po3() {
        return po3;
    }

    /** Returns TFCI PO (TS 25.427), which replaces PO1 in hard split mode. */
    public Optional<Offset> tfci() {
        return Optional.ofNullable(tfci);
    }

    /** Returns TFCI PO_primary (TS 25.427), which replaces TFCI PO while the cell is primary. */
    public Optional<Offset> tfciPrimary() {
        return Optional.ofNullable(tfciPrimary);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PowerOffsets offsets
                && po1.equals(offsets.po1)
                && po2.equals(offsets.po2)
                && po3.equals(offsets.po3)
                && Objects.equals(tfci, offsets.tfci)
                && Objects.equals(tfciPrimary, offsets.tfciPrimary);
    }

    @Override
    public int hashCode() {
        return Objects.hash(po1, po2, po3, tfci, tfciPrimary);
    }

    @Override
    public String toString() {
        return "PO1 " + po1 + ", PO2 " + po2 + ", PO3 " + po3
                + (tfci == null ? "" : ", TFCI PO " + tfci)
                + (tfciPrimary == null ? "" : ", TFCI PO_primary " + tfciPrimary);
    }

    /** One offset as it is signalled, in steps of 0.25 dB. 12 steps are 3 dB, an amplitude of 1.413. */
    public record Offset(int steps) {
        /** Checks the widest range that any of the offsets has. */
        public Offset {
            Range.HARD_SPLIT.check("steps", steps);
        }

        /** Returns the offset in dB. */
        public double db() {
            return (double) steps / STEPS_PER_DB;
        }

        /** Returns the field's amplitude when the data's is 1: 10<sup>dB/20</sup>. */
        public double amplitude() {
            return Math.pow(10, db() / 20);
        }

        @Override
        public String toString() {
            return db() + " dB";
        }
    }

    /** Takes each offset in signalled steps, or in dB. A value between two steps is refused, not rounded. */
    public static final class Builder {
        private Offset po1 = new Offset(0);
        private Offset po2 = new Offset(0);
        private Offset po3 = new Offset(0);
        private @Nullable Offset tfci;
        private @Nullable Offset tfciPrimary;

        private Builder() {}

        /** Sets PO1, 0 to 24 steps. */
        public Builder po1Steps(int steps) {
            po1 = new Offset(Range.FIELD.check("po1", steps));
            return this;
        }

        /** Sets PO1, 0 to 6 dB. */
        public Builder po1Db(double db) {
            return po1Steps(Range.FIELD.steps("po1", db));
        }

        /** Sets PO2, 0 to 24 steps. */
        public Builder po2Steps(int steps) {
            po2 = new Offset(Range.FIELD.check("po2", steps));
            return this;
        }

        /** Sets PO2, 0 to 6 dB. */
        public Builder po2Db(double db) {
            return po2Steps(Range.FIELD.steps("po2", db));
        }

        /** Sets PO3, 0 to 24 steps. */
        public Builder po3Steps(int steps) {
            po3 = new Offset(Range.FIELD.check("po3", steps));
            return this;
        }

        /** Sets PO3, 0 to 6 dB. */
        public Builder po3Db(double db) {
            return po3Steps(Range.FIELD.steps("po3", db));
        }

        /** Sets TFCI PO, 0 to 127 steps. */
        public Builder tfciSteps(int steps) {
            tfci = new Offset(Range.HARD_SPLIT.check("tfci", steps));
            return this;
        }

        /** Sets TFCI PO, 0 to 31.75 dB. */
        public Builder tfciDb(double db) {
            return tfciSteps(Range.HARD_SPLIT.steps("tfci", db));
        }

        /** Sets TFCI PO_primary, 0 to 127 steps. It has no effect without a TFCI PO. */
        public Builder tfciPrimarySteps(int steps) {
            tfciPrimary = new Offset(Range.HARD_SPLIT.check("tfciPrimary", steps));
            return this;
        }

        /** Sets TFCI PO_primary, 0 to 31.75 dB. It has no effect without a TFCI PO. */
        public Builder tfciPrimaryDb(double db) {
            return tfciPrimarySteps(Range.HARD_SPLIT.steps("tfciPrimary", db));
        }

        /** Returns the offsets. */
        public PowerOffsets build() {
            return new PowerOffsets(this);
        }
    }

    private enum Range {
        FIELD(24, "TS 25.433 9.2.2.29"),
        HARD_SPLIT(127, "TS 25.427");

        private final int maxSteps;
        private final String source;

        Range(int maxSteps, String source) {
            this.maxSteps = maxSteps;
            this.source = source;
        }

        int check(String place, int steps) {
            return Ranges.between(place, steps, 0, maxSteps, "steps of 0.25 dB, " + source);
        }

        int steps(String place, double db) {
            // Quarters are exact in binary, so the grid needs no tolerance.
            double steps = db * STEPS_PER_DB;
            if (steps >= 0 && steps <= maxSteps && steps == Math.rint(steps)) {
                return (int) steps;
            }
            throw new ConfigurationException(
                    place,
                    "must be 0 to " + new Offset(maxSteps) + " in steps of 0.25 dB (" + source + "), but was " + db);
        }
    }
}
