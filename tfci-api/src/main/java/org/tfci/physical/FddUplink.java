package org.tfci.physical;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfci.range.Ranges;

/**
 * An FDD uplink DPCH or PRACH (TS 25.211 5.2). Its spreading factor follows the combination, frame by frame.
 * Immutable; its builder belongs to one thread.
 */
public final class FddUplink implements PhysicalConfig {
    private final Role role;
    private final int minSpreadingFactor;
    private final int slotFormat;
    private final int maxCodes;
    private final PuncturingLimit puncturingLimit;
    private final Edition edition;

    private FddUplink(Builder builder) {
        role = builder.role;
        minSpreadingFactor = builder.minSpreadingFactor;
        slotFormat = builder.slotFormat;
        maxCodes = builder.maxCodes;
        puncturingLimit = builder.puncturingLimit;
        edition = builder.edition;
    }

    /** Starts a dedicated channel whose least spreading factor is 4 to 256. */
    public static Builder dpch(int minSpreadingFactor) {
        Ranges.oneOf("minSpreadingFactor", minSpreadingFactor, "TS 25.211 5.2.1", 4, 8, 16, 32, 64, 128, 256);
        return new Builder(Role.UPLINK, minSpreadingFactor);
    }

    /** Starts a random access channel whose least spreading factor is 32 to 256. */
    public static Builder prach(int minSpreadingFactor) {
        Ranges.oneOf("minSpreadingFactor", minSpreadingFactor, "TS 25.211 5.2.2.1.3", 32, 64, 128, 256);
        return new Builder(Role.PRACH, minSpreadingFactor);
    }

    @Override
    public Mode mode() {
        return Mode.FDD;
    }

    @Override
    public Role role() {
        return role;
    }

    /** Returns the least spreading factor that the data may use. */
    public int minSpreadingFactor() {
        return minSpreadingFactor;
    }

    /** Returns the slot format of the DPCCH, or of the PRACH's control part, in a normal frame. */
    public int slotFormat() {
        return slotFormat;
    }

    /** Returns the most DPDCHs. More than one are used only at spreading factor 4. */
    public int maxCodes() {
        return maxCodes;
    }

    /** Returns the puncturing limit. */
    public PuncturingLimit puncturingLimit() {
        return puncturingLimit;
    }

    /** Returns the edition of the TFCI code. */
    public Edition edition() {
        return edition;
    }

    @Override
    public Map<String, ?> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("slotFormat", Integer.toString(slotFormat));
        fields.put("minSpreadingFactor", minSpreadingFactor);
        fields.put("maxCodes", maxCodes);
        fields.put("puncturingLimit", puncturingLimit.percent() / 100.0);
        if (edition != Edition.PUBLISHED) {
            fields.put("edition", edition.toString());
        }
        return fields;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FddUplink uplink
                && role == uplink.role
                && minSpreadingFactor == uplink.minSpreadingFactor
                && slotFormat == uplink.slotFormat
                && maxCodes == uplink.maxCodes
                && puncturingLimit.equals(uplink.puncturingLimit)
                && edition == uplink.edition;
    }

    @Override
    public int hashCode() {
        return Objects.hash(role, minSpreadingFactor, slotFormat, maxCodes, puncturingLimit, edition);
    }

    @Override
    public String toString() {
        return "FDD slot format " + slotFormat + ", minimum SF " + minSpreadingFactor
                + (maxCodes > 1 ? ", up to " + maxCodes + " codes" : "")
                + ", puncturing limit " + puncturingLimit
                + (edition == Edition.DRAFT ? ", draft edition" : "");
    }

    /** Collects the fields that have defaults. */
    public static final class Builder {
        private final Role role;
        private final int minSpreadingFactor;
        private int slotFormat;
        private int maxCodes = 1;
        private PuncturingLimit puncturingLimit = PuncturingLimit.NONE;
        private Edition edition = Edition.PUBLISHED;

        private Builder(Role role, int minSpreadingFactor) {
            this.role = role;
            this.minSpreadingFactor = minSpreadingFactor;
        }

        /** Sets the DPCCH's slot format, 0 (the default) to 5. Formats 1, 3 and 4 have no TFCI. A PRACH has only 0. */
        public Builder slotFormat(int slotFormat) {
            this.slotFormat = Ranges.between("slotFormat", slotFormat, 0, role == Role.PRACH ? 0 : 5, "TS 25.211 5.2");
            return this;
        }

        /** Sets the most DPDCHs, 1 (the default) to 6. A PRACH has one code. */
        public Builder maxCodes(int maxCodes) {
            this.maxCodes = Ranges.between("maxCodes", maxCodes, 1, role == Role.PRACH ? 1 : 6, "TS 25.213 4.2");
            return this;
        }

        /** Sets the puncturing limit. The default is no puncturing. */
        public Builder puncturingLimit(PuncturingLimit limit) {
            puncturingLimit = requireNonNull(limit);
            return this;
        }

        /** Sets the edition. The default is the published one. */
        public Builder edition(Edition edition) {
            this.edition = requireNonNull(edition);
            return this;
        }

        /** Returns the configuration. */
        public FddUplink build() {
            return new FddUplink(this);
        }
    }
}
