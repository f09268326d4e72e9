package org.tfci.transport;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfci.field.ConfigurationException;
import org.tfci.range.Maxima;
import org.tfci.range.Ranges;

/**
 * The transport channels of one CCTrCH and their transport format combination set (TS 25.302 7.1.9), with the
 * arithmetic between TFIs, CTFCs and TFCIs. Immutable; its builder belongs to one thread.
 *
 * <p>A channel is named by its place in {@link #channels()}, and lists of TFIs follow that order. CTFC weights and
 * multiplexing follow the standard's order whatever the listing.
 *
 * <p>A set holds what was signalled, legal or not, and parts of it may be unknown. The rules across fields apply when a
 * link is opened.
 */
public final class CombinationSet {
    private final List<TransportChannel> channels;
    private final boolean channelsComplete;
    private final boolean combinationsKnown;
    private final ImmutableSortedMap<Integer, Combination> combinations;
    private final TfciSet tfcis;
    private final TfciSet allowed;
    private final CtfcWeights weights;
    private final boolean weightsKnown;

    private CombinationSet(Builder builder) {
        channels = builder.channels;
        channelsComplete = builder.channelsComplete;
        combinationsKnown = builder.combinationsKnown || !builder.combinations.isEmpty();
        combinations = ImmutableSortedMap.copyOf(builder.combinations);
        tfcis = TfciSet.of(Ints.toArray(combinations.keySet()));
        allowed = builder.allowed == null ? tfcis : builder.allowed;
        weights = builder.weights;
        // A hidden channel in use would push some CTFC past the known channels' range.
        weightsKnown = channelsComplete || combinations.values().stream().allMatch(c -> weights.fits(c.ctfc()));
    }

    /** Starts a set over up to 32 channels. */
    public static Builder builder(List<TransportChannel> channels) {
        return new Builder(channels);
    }

    /** Starts a set over up to 32 channels. */
    public static Builder builder(TransportChannel... channels) {
        return builder(List.of(channels));
    }

    /** Returns the channels as they were listed. */
    public List<TransportChannel> channels() {
        return channels;
    }

    /** Returns the channels' places in the order in which a frame carries them: by ascending identity. */
    public List<Integer> multiplexingOrder() {
        return CtfcWeights.byIdentity(channels);
    }

    /** Returns the TTIs that the channels' formats have, shortest first. */
    public Set<Tti> ttis() {
        return channels.stream()
                .flatMap(channel ->
                        IntStream.range(0, channel.formats().size()).mapToObj(tfi -> channel.tti(new Tfi(tfi))))
                .collect(Sets.toImmutableEnumSet());
    }

    /** Returns false if there may be further channels, as when a capture starts in mid-call. */
    public boolean channelsComplete() {
        return channelsComplete;
    }

    /** Returns false if the combinations were never seen. */
    public boolean combinationsKnown() {
        return combinationsKnown;
    }

    /** Returns the places, such as {@code combinations}, of what a plan needs and is not known. */
    public List<String> unknownParts() {
        List<String> places = new ArrayList<>();
        if (!channelsComplete()
                && (channels().isEmpty()
                        || combinations().stream().anyMatch(c -> tfis(c.ctfc()).isEmpty()))) {
            places.add("channels");
        }
        for (int channel = 0; channel < channels().size(); channel++) {
            List<TransportFormat> formats = channels().get(channel).formats();
            int tfi = Iterables.indexOf(formats, format -> !format.hasBlockBits());
            if (tfi >= 0) {
                places.add("channels[" + channel + "].formats[" + tfi + "].blockBits");
            }
        }
        if (!combinationsKnown()) {
            places.add("combinations");
        }
        return List.copyOf(places);
    }

    /** Returns the combinations by ascending TFCI. */
    public List<Combination> combinations() {
        return combinations.values().asList();
    }

    /** Returns the TFCIs that are in use. */
    public TfciSet tfcis() {
        return tfcis;
    }

    /** Returns the signalled subset, which limits what may be sent: all TFCIs, if none was signalled. */
    public TfciSet allowed() {
        return allowed;
    }

    /** Returns the combination with this TFCI. */
    public Optional<Combination> combination(Tfci tfci) {
        return Optional.ofNullable(combinations.get(tfci.value()));
    }

    /** Returns the combination with this CTFC. If several share it, that is the one with the lowest TFCI. */
    public Optional<Combination> combination(Ctfc ctfc) {
        return combinations().stream().filter(c -> c.ctfc().equals(ctfc)).findFirst();
    }

    /**
     * Returns the CTFC of one format on each channel, whether or not the set holds it (TS 25.331 14.10). With 3, 2, 2
     * and 2 formats, (2, 1, 1, 0) gives 11.
     *
     * @throws ConfigurationException if the list does not name one format of each channel
     */
    public Ctfc ctfc(List<Tfi> tfis) {
        return weights.ctfc(tfis);
    }

    /**
     * Returns each channel's format in a CTFC, whether or not the set holds it. The result is empty if the CTFC is not
     * below {@link #ctfcCount()}, or if the channels are incomplete and any CTFC of the set is not.
     */
    public Optional<List<Tfi>> tfis(Ctfc ctfc) {
        return weightsKnown && weights.fits(ctfc) ? Optional.of(weights.tfis(ctfc)) : Optional.empty();
    }

    /** Returns the number of CTFCs that the channels can form: the product of their numbers of formats. */
    public BigInteger ctfcCount() {
        return weights.count();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CombinationSet set
                && channels.equals(set.channels)
                && channelsComplete == set.channelsComplete
                && combinationsKnown == set.combinationsKnown
                && combinations.equals(set.combinations)
                && allowed.equals(set.allowed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(channels, channelsComplete, combinationsKnown, combinations, allowed);
    }

    @Override
    public String toString() {
        return combinations.size() + " combinations of " + channels;
    }

    /** Collects combinations. A call that throws {@link ConfigurationException} leaves the builder as it was. */
    public static final class Builder {
        private final List<TransportChannel> channels;
        private final CtfcWeights weights;
        private final Map<Integer, Combination> combinations = new HashMap<>();
        private boolean channelsComplete = true;
        private boolean combinationsKnown = true;
        private @Nullable TfciSet allowed;

        private Builder(List<TransportChannel> channels) {
            this.channels = List.copyOf(channels);
            Ranges.count("channels", channels.size(), 0, Maxima.CHANNELS, "TS 25.331 maxTrCH");
            Set<String> names = new HashSet<>();
            for (TransportChannel channel : this.channels) {
                if (!names.add(channel.toString())) {
                    throw new ConfigurationException("channels[" + names.size() + "].id", channel + " is listed twice");
                }
            }
            weights = new CtfcWeights(this.channels);
        }

        /** Adds a combination by its TFIs. Its TFCI is the number of combinations added before it. */
        public Builder add(int... tfis) {
            return add(new Tfci(combinations.size()), ctfc(Tfi.listOf(tfis)));
        }

        /** Adds a combination by its CTFC, as NBAP and RRC signal it. */
        public Builder add(Tfci tfci, Ctfc ctfc) {
            return add(new Combination(tfci, ctfc, null));
        }

        /** Adds an uplink combination with its gain factors. */
        public Builder add(Tfci tfci, Ctfc ctfc, GainFactors gain) {
            return add(new Combination(tfci, ctfc, requireNonNull(gain)));
        }

        private Builder add(Combination combination) {
            if (combinations.putIfAbsent(combination.tfci().value(), combination) != null) {
                throw new ConfigurationException("tfci", "TFCI " + combination.tfci() + " is given twice");
            }
            return this;
        }

        /** Returns what {@link CombinationSet#ctfc} will. */
        public Ctfc ctfc(List<Tfi> tfis) {
            return weights.ctfc(tfis);
        }

        /** Sets the signalled subset. */
        public Builder allowed(TfciSet allowed) {
            this.allowed = requireNonNull(allowed);
            return this;
        }

        /** Says whether the list of channels is known to be whole. The default is true. */
        public Builder channelsComplete(boolean complete) {
            channelsComplete = complete;
            return this;
        }

        /** Says that the combinations are unknown, rather than none, for as long as none is added. */
        public Builder combinationsUnknown() {
            combinationsKnown = false;
            return this;
        }

        /** Returns the set. */
        public CombinationSet build() {
            return new CombinationSet(this);
        }
    }
}
