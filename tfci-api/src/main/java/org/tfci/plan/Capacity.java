package org.tfci.plan;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfci.physical.Positions;
import org.tfci.physical.PuncturingLimit;

/**
 * What a mode's physical channels offer to rate matching in one kind of frame, and the rule for using it (TS 25.212
 * 4.2.7). Immutable.
 */
public final class Capacity {
    private final Rule rule;
    private final List<Allocation> offers;
    private final PuncturingLimit puncturingLimit;
    private final @Nullable Map<Allocation, Allocation> substitutes;
    private final Allocation idle;

    private Capacity(Rule rule, List<Allocation> offers, PuncturingLimit puncturingLimit) {
        this(rule, offers, puncturingLimit, null, Allocation.NONE);
    }

    private Capacity(
            Rule rule,
            List<Allocation> offers,
            PuncturingLimit puncturingLimit,
            @Nullable Map<Allocation, Allocation> substitutes,
            Allocation idle) {
        this.idle = idle;
        this.substitutes = substitutes;
        this.rule = rule;
        this.offers = List.copyOf(offers);
        this.puncturingLimit = requireNonNull(puncturingLimit);
        checkArgument(!offers.isEmpty(), "A capacity needs at least one offer");
        int last = 0;
        for (Allocation offer : this.offers) {
            checkArgument(offer.nData() > last, "Offers must grow in N_data from above 0, but were %s", offers);
            last = offer.nData();
        }
    }

    /** Returns a capacity from which each combination takes an offer by {@link Rule#FEWEST_CODES}. */
    public static Capacity fewestCodes(List<Allocation> offers, PuncturingLimit limit) {
        return new Capacity(Rule.FEWEST_CODES, offers, limit);
    }

    /** Returns a capacity from which each combination takes an offer by {@link Rule#LEAST_FITTING}. */
    public static Capacity leastFitting(List<Allocation> offers, PuncturingLimit limit) {
        return new Capacity(Rule.LEAST_FITTING, offers, limit);
    }

    /** Returns a frame of one size, which DTX pads. No puncturing limit applies. */
    public static Capacity padded(Allocation frame, Positions positions) {
        Rule rule = switch (positions) {
            case FIXED -> Rule.FIXED_POSITIONS;
            case FLEXIBLE -> Rule.FLEXIBLE_POSITIONS;
        };
        return new Capacity(rule, List.of(frame), PuncturingLimit.NONE);
    }

    /**
     * Returns this capacity for a frame that chooses and sets its patterns by the same offers, but then sends another
     * allocation, as a compressed frame does. An offer that is no key of the map cannot be sent.
     */
    public Capacity sentAs(Map<Allocation, Allocation> substitutes) {
        return new Capacity(rule, offers, puncturingLimit, Map.copyOf(substitutes), idle);
    }

    /** Returns this capacity with something to send for a combination without bits: see {@link Allocation#idle}. */
    public Capacity whenIdle(Allocation idle) {
        checkArgument(idle.nData() == 0, "An idle frame has no data, but this one has %s", idle);
        return new Capacity(rule, offers, puncturingLimit, substitutes, idle);
    }

    /** Returns what a combination without bits takes, under a rule that chooses: by default {@link Allocation#NONE}. */
    public Allocation idle() {
        return idle;
    }

    /** Returns what is sent once an offer has been chosen: the offer itself, but for {@link #sentAs}. */
    public Optional<Allocation> sent(Allocation offer) {
        return substitutes == null ? Optional.of(offer) : Optional.ofNullable(substitutes.get(offer));
    }

    /** Returns the rule. */
    public Rule rule() {
        return rule;
    }

    /** Returns the offers by ascending N<sub>data</sub>: SET0 of TS 25.212 4.2.7.1.1. */
    public List<Allocation> offers() {
        return offers;
    }

    /** Returns the puncturing limit, for a rule that chooses among offers. */
    public PuncturingLimit puncturingLimit() {
        return puncturingLimit;
    }

    /** How a frame is chosen and shared out. Further modes may add constants. */
    public enum Rule {
        /** The FDD uplink: puncture only to save a code, and fill the frame (TS 25.212 4.2.7.1). */
        FEWEST_CODES,
        /** TDD: puncture as far as the limit allows, and fill the frame (TS 25.222 4.2.7.1). */
        LEAST_FITTING,
        /** The FDD downlink with fixed positions (TS 25.212 4.2.7.2.1). */
        FIXED_POSITIONS,
        /** The FDD downlink with flexible positions (TS 25.212 4.2.7.2.2). */
        FLEXIBLE_POSITIONS
    }
}
