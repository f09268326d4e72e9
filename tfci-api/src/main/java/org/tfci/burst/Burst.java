package org.tfci.burst;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tfci.timeslot.ChannelisationCode;

/**
 * What one physical channel sends in one timeslot (TS 25.221). At 1.28 Mcps a channel has two in a frame, one in each
 * sub-frame. The burst's {@link #bits()} are those of its fields in the order sent.
 *
 * <p>Immutable; its builder belongs to one thread. The getters, {@code write} and {@code read} allocate nothing. Those
 * two throw {@link IndexOutOfBoundsException} before they write if a range leaves its array.
 */
public final class Burst {
    private final int timeslot;
    private final OptionalInt subframe;
    private final int slotFormat;
    private final ChannelisationCode dataCode;
    private final ChannelisationCode controlCode;
    private final OptionalInt midamble;
    private final List<BurstField> fields;
    private final int bits;

    private Burst(Builder builder) {
        timeslot = builder.timeslot;
        subframe = builder.subframe;
        slotFormat = builder.slotFormat;
        dataCode = builder.dataCode;
        controlCode = builder.controlCode;
        midamble = builder.midamble;
        fields = List.copyOf(builder.fields);
        bits = builder.bits;
    }

    /** Starts a burst. Mode providers call this; hosts get bursts from a frame's plan. */
    public static Builder builder(int timeslot, ChannelisationCode dataCode, int slotFormat) {
        return new Builder(timeslot, dataCode, slotFormat);
    }

    /** Returns the timeslot's number. */
    public int timeslot() {
        return timeslot;
    }

    /** Returns the sub-frame, 1 or 2, at 1.28 Mcps. */
    public OptionalInt subframe() {
        return subframe;
    }

    /** Returns the number of the slot format, in the table of the chip rate, direction and modulation. */
    public int slotFormat() {
        return slotFormat;
    }

    /** Returns the code that spreads the data in this frame. */
    public ChannelisationCode dataCode() {
        return dataCode;
    }

    /** Returns the code that spreads TFCI, TPC and SS: the data's, but at SF 16 in the 3.84 Mcps uplink. */
    public ChannelisationCode controlCode() {
        return controlCode;
    }

    /** Returns the midamble, from 1, unless it is unknown. */
    public OptionalInt midamble() {
        return midamble;
    }

    /** Returns the fields in the order sent. None is empty. */
    public List<BurstField> fields() {
        return fields;
    }

    /** Returns the bits of all fields together. */
    public int bits() {
        return bits;
    }

    /** Returns the bits of the fields of one kind. */
    public int bits(BurstField.Kind kind) {
        int sum = 0;
        for (int i = 0; i < fields.size(); i++) {
            sum += fields.get(i).kind() == kind ? fields.get(i).bits() : 0;
        }
        return sum;
    }

    /**
     * Puts hard bits of one kind into their places among the burst's {@link #bits()}, and leaves the others as they are.
     *
     * @param in the frame's whole TFCI field, or this burst's own bits of another kind: see {@link BurstField#source}
     */
    public void write(BurstField.Kind kind, byte[] in, int inOffset, byte[] burst, int burstOffset) {
        checkRanges(kind, inOffset, in.length, burstOffset, burst.length);
        for (int i = 0; i < fields.size(); i++) {
            BurstField field = fields.get(i);
            if (field.kind() == kind) {
                System.arraycopy(in, inOffset + field.source(), burst, burstOffset + field.firstBit(), field.bits());
            }
        }
    }

    /**
     * Takes the soft values of one kind out of a received burst: the inverse of {@link #write}. For the TFCI, clear
     * {@code out} before a frame's first burst, so that a timeslot in which nothing came counts as unknown.
     */
    public void read(BurstField.Kind kind, float[] burst, int burstOffset, float[] out, int outOffset) {
        checkRanges(kind, outOffset, out.length, burstOffset, burst.length);
        copyOut(kind, burst, burstOffset, out, outOffset);
    }

    /** Does what {@link #read(BurstField.Kind, float[], int, float[], int)} does, for 8-bit soft values. */
    public void read(BurstField.Kind kind, byte[] burst, int burstOffset, byte[] out, int outOffset) {
        checkRanges(kind, outOffset, out.length, burstOffset, burst.length);
        copyOut(kind, burst, burstOffset, out, outOffset);
    }

    private void copyOut(BurstField.Kind kind, Object burst, int burstOffset, Object out, int outOffset) {
        for (int i = 0; i < fields.size(); i++) {
            BurstField field = fields.get(i);
            if (field.kind() == kind) {
                System.arraycopy(burst, burstOffset + field.firstBit(), out, outOffset + field.source(), field.bits());
            }
        }
    }

    private void checkRanges(
            BurstField.Kind kind, int sourceOffset, int sourceLength, int burstOffset, int burstLength) {
        Objects.checkFromIndexSize(burstOffset, bits, burstLength);
        for (int i = 0; i < fields.size(); i++) {
            BurstField field = fields.get(i);
            if (field.kind() == kind) {
                Objects.checkFromIndexSize(sourceOffset, field.source() + field.bits(), sourceLength);
            }
        }
    }

    private List<Object> parts() {
        return List.of(timeslot, subframe, slotFormat, dataCode, controlCode, midamble, fields);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Burst burst && parts().equals(burst.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return (subframe.isPresent() ? "sub-frame " + subframe.getAsInt() + ", " : "") + "timeslot " + timeslot
                + ", code " + dataCode;
    }

    /** Collects a burst's fields in the order sent. */
    public static final class Builder {
        private final int timeslot;
        private final ChannelisationCode dataCode;
        private final int slotFormat;
        private final List<BurstField> fields = new ArrayList<>();
        private OptionalInt subframe = OptionalInt.empty();
        private OptionalInt midamble = OptionalInt.empty();
        private ChannelisationCode controlCode;
        private int chips;
        private int bits;

        private Builder(int timeslot, ChannelisationCode dataCode, int slotFormat) {
            this.timeslot = timeslot;
            this.dataCode = requireNonNull(dataCode);
            this.slotFormat = slotFormat;
            controlCode = dataCode;
        }

        /** Sets the sub-frame, from 1. */
        public Builder subframe(int subframe) {
            this.subframe = OptionalInt.of(subframe);
            return this;
        }

        /** Sets the code of the control bits. The default is the data's. */
        public Builder controlCode(ChannelisationCode code) {
            controlCode = requireNonNull(code);
            return this;
        }

        /** Sets the midamble, from 1. */
        public Builder midamble(int midamble) {
            this.midamble = OptionalInt.of(midamble);
            return this;
        }

        /** Appends a field, unless it lasts no chips. The arguments are the getters of {@link BurstField}. */
        public Builder add(BurstField.Kind kind, int chips, int bits, int source) {
            checkArgument(
                    chips >= 0 && bits >= 0 && source >= 0,
                    "A field cannot have %s chips and %s bits from place %s",
                    chips,
                    bits,
                    source);
            if (chips > 0) {
                fields.add(new BurstField(requireNonNull(kind), this.chips, chips, this.bits, bits, source));
                this.chips += chips;
                this.bits += bits;
            }
            return this;
        }

        /** Returns the burst. */
        public Burst build() {
            return new Burst(this);
        }
    }
}
