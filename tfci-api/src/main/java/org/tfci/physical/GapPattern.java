package org.tfci.physical;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tfci.field.ConfigurationException;
import org.tfci.range.Ranges;

/**
 * A transmission gap pattern sequence of FDD compressed mode, as signalled (TS 25.331 10.3.6.33). Immutable; its
 * builder belongs to one thread.
 */
public final class GapPattern {
    private static final String CLAUSE = "TS 25.331 10.3.6.33";

    private final int id;
    private final boolean active;
    private final OptionalInt startCfn;
    private final int startSlot;
    private final List<Integer> gapSlots;
    private final OptionalInt gapDistanceSlots;
    private final int patternFrames;
    private final int repetitions;
    private final Optional<Method> uplinkMethod;
    private final Optional<Method> downlinkMethod;
    private final FrameType frameType;

    private GapPattern(Builder builder) {
        id = builder.id;
        active = builder.active;
        startCfn = builder.startCfn;
        startSlot = Ranges.required("startSlot", builder.startSlot);
        gapSlots = Ranges.required("gapSlots", builder.gapSlots);
        gapDistanceSlots = builder.gapDistanceSlots;
        patternFrames = Ranges.required("patternFrames", builder.patternFrames);
        repetitions = builder.repetitions;
        uplinkMethod = Optional.ofNullable(builder.uplinkMethod);
        downlinkMethod = Optional.ofNullable(builder.downlinkMethod);
        frameType = builder.frameType;
    }

    /** Starts the pattern with a TGPSI of 1 to 6. */
    public static Builder builder(int id) {
        return new Builder(id);
    }

    /** Returns the TGPSI. */
    public int id() {
        return id;
    }

    /** Returns whether the pattern is running, rather than only stored. */
    public boolean active() {
        return active;
    }

    /** Returns TGCFN, the connection frame number at which an active pattern starts. */
    public OptionalInt startCfn() {
        return startCfn;
    }

    /** Returns TGSN, the first slot of the first gap. */
    public int startSlot() {
        return startSlot;
    }

    /** Returns TGL1 and, if there is a second gap, TGL2. */
    public List<Integer> gapSlots() {
        return gapSlots;
    }

    /** Returns TGD, the slots from the start of the first gap to the start of the second. */
    public OptionalInt gapDistanceSlots() {
        return gapDistanceSlots;
    }

    /** Returns TGPL, the pattern's length in frames. */
    public int patternFrames() {
        return patternFrames;
    }

    /** Returns TGPRC, how often the pattern runs; 0 means without end. */
    public int repetitions() {
        return repetitions;
    }

    /** Returns how the uplink makes room, if it has the gaps. */
    public Optional<Method> uplinkMethod() {
        return uplinkMethod;
    }

    /** Returns how the downlink makes room, if it has the gaps. */
    public Optional<Method> downlinkMethod() {
        return downlinkMethod;
    }

    /** Returns how one direction makes room, if the pattern is active and that direction has the gaps. */
    public Optional<Method> activeMethod(Role role) {
        return active && role.isDedicated() ? (role == Role.UPLINK ? uplinkMethod : downlinkMethod) : Optional.empty();
    }

    /** Returns the downlink frame type. */
    public FrameType frameType() {
        return frameType;
    }

    private List<Object> fields() {
        return List.of(
                id,
                active,
                startCfn,
                startSlot,
                gapSlots,
                gapDistanceSlots,
                patternFrames,
                repetitions,
                uplinkMethod,
                downlinkMethod,
                frameType);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GapPattern pattern && fields().equals(pattern.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "gap pattern " + id;
    }

    /** How a frame is compressed (TS 25.212 4.4.3). {@code toString()} gives its name in a configuration file. */
    public enum Method {
        /** The spreading factor is halved. */
        HALF_SPREADING_FACTOR("sf/2"),
        /** Higher layers send only what fits. */
        SCHEDULING("scheduling"),
        /** Further puncturing, which was withdrawn from the standard. */
        PUNCTURING("puncturing");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /** What a downlink gap keeps (TS 25.212 4.4.2). It never affects the TFCI. */
    public enum FrameType {
        /** Its last pilot field. */
        A,
        /** Its first TPC field too. */
        B
    }

    /** Collects a pattern's fields. The start slot, the gaps and the pattern's length have no default. */
    public static final class Builder {
        private final int id;
        private boolean active;
        private OptionalInt startCfn = OptionalInt.empty();
        private @Nullable Integer startSlot;
        private @Nullable List<Integer> gapSlots;
        private OptionalInt gapDistanceSlots = OptionalInt.empty();
        private @Nullable Integer patternFrames;
        private int repetitions;
        private @Nullable Method uplinkMethod;
        private @Nullable Method downlinkMethod;
        private FrameType frameType = FrameType.A;

        private Builder(int id) {
            this.id = Ranges.between("id", id, 1, 6, CLAUSE);
        }

        /** Says whether the pattern is running. The default is false. */
        public Builder active(boolean active) {
            this.active = active;
            return this;
        }

        /** Sets TGCFN, 0 to 255. */
        public Builder startCfn(int cfn) {
            startCfn = OptionalInt.of(Ranges.between("startCfn", cfn, 0, 255, CLAUSE));
            return this;
        }

        /** Sets TGSN, 0 to 14. */
        public Builder startSlot(int slot) {
            startSlot = Ranges.between("startSlot", slot, 0, 14, CLAUSE);
            return this;
        }

        /** Sets the lengths of one or two gaps, each 1 to 14. */
        public Builder gapSlots(List<Integer> lengths) {
            Ranges.count("gapSlots", lengths.size(), 1, 2, CLAUSE);
            lengths.forEach(length -> Ranges.between("gapSlots", length, 1, 14, CLAUSE));
            gapSlots = List.copyOf(lengths);
            return this;
        }

        /** Sets TGD, 15 to 269. */
        public Builder gapDistanceSlots(int slots) {
            gapDistanceSlots = OptionalInt.of(Ranges.between("gapDistanceSlots", slots, 15, 269, CLAUSE));
            return this;
        }

        /** Sets TGPL, 1 to 144. */
        public Builder patternFrames(int frames) {
            patternFrames = Ranges.between("patternFrames", frames, 1, 144, CLAUSE);
            return this;
        }

        /** Sets TGPRC, 0 (the default, without end) to 511. */
        public Builder repetitions(int repetitions) {
            this.repetitions = Ranges.between("repetitions", repetitions, 0, 511, CLAUSE);
            return this;
        }

        /** Gives the uplink the gaps. */
        public Builder uplinkMethod(Method method) {
            uplinkMethod = requireNonNull(method);
            return this;
        }

        /** Gives the downlink the gaps. */
        public Builder downlinkMethod(Method method) {
            downlinkMethod = requireNonNull(method);
            return this;
        }

        /** Sets the downlink frame type. The default is A. */
        public Builder frameType(FrameType type) {
            frameType = requireNonNull(type);
            return this;
        }

        /** Returns the pattern, or throws {@link ConfigurationException} if a field is missing. */
        public GapPattern build() {
            return new GapPattern(this);
        }
    }
}
