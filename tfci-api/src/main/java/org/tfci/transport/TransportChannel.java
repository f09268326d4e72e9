package org.tfci.transport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfci.field.ConfigurationException;
import org.tfci.range.Ranges;

/**
 * A transport channel with its transport format set (TS 25.302 7.1.7). Immutable; its builder belongs to one thread.
 */
public final class TransportChannel {
    private final ChannelType type;
    private final int id;
    private final @Nullable Tti tti;
    private final Coding coding;
    private final int crcBits;
    private final int rateMatchingAttribute;
    private final List<TransportFormat> formats;

    private TransportChannel(Builder builder) {
        type = builder.type;
        id = builder.id;
        tti = builder.dynamicTti ? null : Ranges.required("ttiMs", builder.tti);
        coding = Ranges.required("coding", builder.coding);
        crcBits = Ranges.required("crcBits", builder.crcBits);
        rateMatchingAttribute = Ranges.required("rateMatchingAttribute", builder.rateMatchingAttribute);
        formats = List.copyOf(builder.formats);
        Ranges.count("formats", formats.size(), 1, Tfi.COUNT, "TS 25.331 maxTF");
        if (builder.dynamicTti && builder.tti != null) {
            throw new ConfigurationException("ttiMs", "belongs on each format when dynamicTti is true");
        }
        for (int tfi = 0; tfi < formats.size(); tfi++) {
            if (formats.get(tfi).tti().isPresent() != builder.dynamicTti) {
                throw new ConfigurationException(
                        "formats[" + tfi + "].ttiMs", "must be given when dynamicTti is true, and only then");
            }
        }
    }

    /** Starts a channel with an identity of 0 to 255, as in NBAP. RRC uses 1 to 32. */
    public static Builder builder(ChannelType type, int id) {
        return new Builder(type, id);
    }

    /** Returns the kind of channel. */
    public ChannelType type() {
        return type;
    }

    /** Returns the transport channel identity. */
    public int id() {
        return id;
    }

    /** Returns whether each format has its own TTI, which only TDD allows. */
    public boolean hasDynamicTti() {
        return tti == null;
    }

    /** Returns the TTI of a format: the channel's, unless that is dynamic. */
    public Tti tti(Tfi tfi) {
        return format(tfi).tti().orElseGet(() -> requireNonNull(tti));
    }

    /** Returns the coding scheme. */
    public Coding coding() {
        return coding;
    }

    /** Returns the size of each block's CRC. */
    public int crcBits() {
        return crcBits;
    }

    /** Returns RM, the channel's weight when a frame is shared out. */
    public int rateMatchingAttribute() {
        return rateMatchingAttribute;
    }

    /** Returns the formats, in the order of their TFIs. */
    public List<TransportFormat> formats() {
        return formats;
    }

    /**
     * Returns one format.
     *
     * @throws ConfigurationException if the channel has no such format
     */
    public TransportFormat format(Tfi tfi) {
        return formats.get(Ranges.between("tfi", tfi.value(), 0, formats.size() - 1, "the formats of " + this));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TransportChannel channel
                && type == channel.type
                && id == channel.id
                && tti == channel.tti
                && coding == channel.coding
                && crcBits == channel.crcBits
                && rateMatchingAttribute == channel.rateMatchingAttribute
                && formats.equals(channel.formats);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, id, tti, coding, crcBits, rateMatchingAttribute, formats);
    }

    /** Returns type and identity, such as {@code DCH 1}. */
    @Override
    public String toString() {
        return type.name() + " " + id;
    }

    /** Collects a channel's fields. None has a default. */
    public static final class Builder {
        private final ChannelType type;
        private final int id;
        private final List<TransportFormat> formats = new ArrayList<>();
        private boolean dynamicTti;
        private @Nullable Tti tti;
        private @Nullable Coding coding;
        private @Nullable Integer crcBits;
        private @Nullable Integer rateMatchingAttribute;

        private Builder(ChannelType type, int id) {
            this.type = requireNonNull(type);
            this.id = Ranges.between("id", id, 0, 255, "TS 25.433 DCH ID");
        }

        /** Sets the TTI of all formats. */
        public Builder tti(Tti tti) {
            this.tti = requireNonNull(tti);
            return this;
        }

        /** Says that each format brings its own TTI, in place of {@link #tti}. */
        public Builder dynamicTti(boolean dynamicTti) {
            this.dynamicTti = dynamicTti;
            return this;
        }

        /** Sets the coding scheme. */
        public Builder coding(Coding coding) {
            this.coding = requireNonNull(coding);
            return this;
        }

        /** Sets the CRC size: 0, 8, 12, 16 or 24. */
        public Builder crcBits(int crcBits) {
            this.crcBits = Ranges.oneOf("crcBits", crcBits, "TS 25.212 4.2.1", 0, 8, 12, 16, 24);
            return this;
        }

        /** Sets the rate matching attribute, 1 to 256. */
        public Builder rateMatchingAttribute(int attribute) {
            rateMatchingAttribute = Ranges.between("rateMatchingAttribute", attribute, 1, 256, "TS 25.331 10.3.5.11");
            return this;
        }

        /** Adds the format with the next TFI. */
        public Builder format(int blocks, int blockBits) {
            return format(TransportFormat.of(blocks, blockBits));
        }

        /** Adds the format with the next TFI. */
        public Builder format(TransportFormat format) {
            formats.add(requireNonNull(format));
            return this;
        }

        /** Returns the channel, or throws {@link ConfigurationException} if a field is missing. */
        public TransportChannel build() {
            return new TransportChannel(this);
        }
    }
}
