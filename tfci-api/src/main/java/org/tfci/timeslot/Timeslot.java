package org.tfci.timeslot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tfci.field.ConfigurationException;
import org.tfci.range.Ranges;

/**
 * The codes that a CCTrCH has in one timeslot, and the control bits that they carry (TS 25.221). At 1.28 Mcps it holds
 * in both sub-frames. It holds what was signalled: the rules of each chip rate apply when a link is opened.
 * Immutable; its builder belongs to one thread.
 */
public final class Timeslot {
    private final int number;
    private final List<ChannelisationCode> codes;
    private final boolean tfci;
    private final OptionalInt burstType;
    private final OptionalInt tpcBits;
    private final SsTpcSymbols ssTpcSymbols;
    private final int additionalSsTpcCodes;
    private final Optional<Modulation> modulation;
    private final OptionalInt midambles;
    private final OptionalInt midamble;

    private Timeslot(Builder builder) {
        number = builder.number;
        codes = List.copyOf(builder.codes);
        Ranges.count("codes", codes.size(), 1, ChannelisationCode.MAX_SPREADING_FACTOR, "TS 25.223 6.2");
        tfci = builder.tfci;
        burstType = builder.burstType;
        tpcBits = builder.tpcBits;
        ssTpcSymbols = builder.ssTpcSymbols;
        additionalSsTpcCodes = builder.additionalSsTpcCodes;
        modulation = builder.modulation;
        midambles = builder.midambles;
        midamble = builder.midamble;
    }

    /** Starts timeslot 0 to 14. At 1.28 Mcps there are only 0 to 6. */
    public static Builder builder(int number) {
        return new Builder(number);
    }

    /** Returns the timeslot's number in its frame or sub-frame. */
    public int number() {
        return number;
    }

    /** Returns the codes as they were allocated. In the uplink, each has its minimum spreading factor. */
    public List<ChannelisationCode> codes() {
        return codes;
    }

    /** Returns whether the timeslot carries a copy of the TFCI. */
    public boolean tfci() {
        return tfci;
    }

    /** Returns the burst type at 3.84 Mcps, if it was stated. If not, it is 1. */
    public OptionalInt burstType() {
        return burstType;
    }

    /** Returns the TPC bits in the 3.84 Mcps uplink, if they were stated. If not, they go with the TFCI. */
    public OptionalInt tpcBits() {
        return tpcBits;
    }

    /** Returns the SS and TPC symbols of the first code at 1.28 Mcps. */
    public SsTpcSymbols ssTpcSymbols() {
        return ssTpcSymbols;
    }

    /** Returns how many codes after the first have those symbols too. */
    public int additionalSsTpcCodes() {
        return additionalSsTpcCodes;
    }

    /** Returns the modulation, if it was stated for this timeslot. If not, it is the CCTrCH's. */
    public Optional<Modulation> modulation() {
        return modulation;
    }

    /** Returns the cell's number of midambles, from which an uplink code's midamble follows. */
    public OptionalInt midambles() {
        return midambles;
    }

    /** Returns the midamble that the network assigned, from 1. */
    public OptionalInt midamble() {
        return midamble;
    }

    private List<Object> parts() {
        return List.of(
                number,
                codes,
                tfci,
                burstType,
                tpcBits,
                ssTpcSymbols,
                additionalSsTpcCodes,
                modulation,
                midambles,
                midamble);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timeslot timeslot && parts().equals(timeslot.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    /** Returns the number, such as {@code timeslot 2}. */
    @Override
    public String toString() {
        return "timeslot " + number;
    }

    /** Collects a timeslot's fields. It needs at least one code. */
    public static final class Builder {
        private static final String CLAUSE = "TS 25.221";

        private final int number;
        private final List<ChannelisationCode> codes = new ArrayList<>();
        private boolean tfci;
        private OptionalInt burstType = OptionalInt.empty();
        private OptionalInt tpcBits = OptionalInt.empty();
        private SsTpcSymbols ssTpcSymbols = SsTpcSymbols.NONE;
        private int additionalSsTpcCodes;
        private Optional<Modulation> modulation = Optional.empty();
        private OptionalInt midambles = OptionalInt.empty();
        private OptionalInt midamble = OptionalInt.empty();

        private Builder(int number) {
            this.number = Ranges.between("number", number, 0, 14, CLAUSE);
        }

        /** Adds the code Q/k. */
        public Builder code(int spreadingFactor, int code) {
            codes.add(new ChannelisationCode(spreadingFactor, code));
            return this;
        }

        /** Says whether the timeslot carries the TFCI. The default is false. */
        public Builder tfci(boolean tfci) {
            this.tfci = tfci;
            return this;
        }

        /** Sets the burst type, 1 to 3. */
        public Builder burstType(int type) {
            burstType = OptionalInt.of(Ranges.between("burstType", type, 1, 3, CLAUSE));
            return this;
        }

        /** Sets the TPC bits, 0 or 2. */
        public Builder tpcBits(int bits) {
            tpcBits = OptionalInt.of(Ranges.oneOf("tpcBits", bits, CLAUSE, 0, 2));
            return this;
        }

        /** Sets the SS and TPC symbols. The default is none. */
        public Builder ssTpcSymbols(SsTpcSymbols symbols) {
            ssTpcSymbols = requireNonNull(symbols);
            return this;
        }

        /** Sets how many further codes have SS and TPC symbols, 0 (the default) to 15. */
        public Builder additionalSsTpcCodes(int count) {
            additionalSsTpcCodes =
                    Ranges.between("additionalSsTpcCodes", count, 0, 15, "TS 25.331 additionalSS-TPC-Symbols");
            return this;
        }

        /** Sets this timeslot's modulation. A link refuses a CCTrCH that mixes them. */
        public Builder modulation(Modulation modulation) {
            this.modulation = Optional.of(modulation);
            return this;
        }

        /** Sets the cell's number of midambles, at most 16. */
        public Builder midambles(int count) {
            midambles = OptionalInt.of(Ranges.between("midambles", count, 1, 16, CLAUSE));
            return this;
        }

        /** Assigns a midamble, 1 to 16, which all codes then use. */
        public Builder midamble(int midamble) {
            this.midamble = OptionalInt.of(Ranges.between("midamble", midamble, 1, 16, CLAUSE));
            return this;
        }

        /** Returns the timeslot, or throws {@link ConfigurationException} unless it has 1 to 16 codes. */
        public Timeslot build() {
            return new Timeslot(this);
        }
    }
}
