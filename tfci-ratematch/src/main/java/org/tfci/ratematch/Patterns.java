package org.tfci.ratematch;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfci.plan.RateMatchPattern;
import org.tfci.ratematch.pattern.LoopPatterns;
import org.tfci.transport.Coding;
import org.tfci.transport.Tti;

/**
 * Rate matching patterns from sizes alone (TS 25.212 4.2.7). Equal patterns are shared. Safe for concurrent use.
 *
 * <p>Each method throws {@link IllegalArgumentException} if a size is not in 0..16,777,215, if there is output without
 * input, or if turbo puncturing would need more than the parity bits.
 */
public final class Patterns {
    private static final ConcurrentMap<UplinkKey, List<RateMatchPattern>> UPLINK =
            new MapMaker().weakValues().makeMap();
    private static final ConcurrentMap<DownlinkKey, RateMatchPattern> DOWNLINK =
            new MapMaker().weakValues().makeMap();

    private Patterns() {}

    /**
     * Returns the pattern of each frame of a TTI, in the order sent, for the FDD uplink (4.2.7.1.2) and for TDD.
     *
     * @param inputBits N, the bits of one frame after equalisation
     * @param outputBits N + &Delta;N
     */
    public static List<RateMatchPattern> uplink(Coding coding, Tti tti, int inputBits, int outputBits) {
        boolean parityOnly = check(coding, inputBits, outputBits);
        return UPLINK.computeIfAbsent(
                new UplinkKey(parityOnly, tti, inputBits, outputBits),
                key -> IntStream.range(0, tti.frames())
                        .mapToObj(frame -> new UplinkLoops(tti.frames(), frame, inputBits, outputBits - inputBits))
                        .map(loops -> parityOnly ? loops.parityOnly() : loops.allBits())
                        .collect(Collectors.toUnmodifiableList()));
    }

    /** Returns the FDD downlink's pattern of a TTI, for flexible positions or a channel's largest format (4.2.7.2). */
    public static RateMatchPattern downlink(Coding coding, int inputBits, int outputBits) {
        return downlink(coding, inputBits, outputBits, inputBits);
    }

    /**
     * Returns the FDD downlink's pattern of a TTI with fixed positions (4.2.7.2.1). It is the start of the pattern of
     * the channel's largest format, and its output size follows from that.
     *
     * @param largestInputBits the coded bits of the largest format
     * @param largestOutputBits those bits after rate matching
     * @param inputBits the coded bits of this format
     */
    public static RateMatchPattern downlink(Coding coding, int largestInputBits, int largestOutputBits, int inputBits) {
        boolean parityOnly = check(coding, largestInputBits, largestOutputBits);
        checkArgument(
                inputBits >= 0 && inputBits <= largestInputBits,
                "A format must have 0..%s bits, those of the largest, but has %s",
                largestInputBits,
                inputBits);
        checkArgument(
                !parityOnly || (largestInputBits % 3 == 0 && inputBits % 3 == 0),
                "A turbo-coded TTI is made of triples (TS 25.212 4.2.7.4), but %s is no multiple of 3",
                largestInputBits % 3 == 0 ? inputBits : largestInputBits);
        DownlinkLoops loops = new DownlinkLoops(largestInputBits, largestOutputBits - largestInputBits, inputBits);
        return DOWNLINK.computeIfAbsent(
                new DownlinkKey(parityOnly, loops), key -> parityOnly ? loops.parityOnly() : loops.allBits());
    }

    /** Returns the fewest bits that a block can be punctured to: turbo puncturing keeps one bit of each triple. */
    public static int leastOutputBits(Coding coding, int inputBits) {
        return coding == Coding.TURBO ? inputBits - 2 * (inputBits / 3) : 0;
    }

    /** Returns whether only parity bits may be dropped. */
    private static boolean check(Coding coding, int inputBits, int outputBits) {
        for (int bits : new int[] {inputBits, outputBits}) {
            checkArgument(
                    bits >= 0 && bits <= LoopPatterns.MAX_BITS,
                    "A size must be in 0..%s bits, but was %s",
                    LoopPatterns.MAX_BITS,
                    bits);
        }
        checkArgument(inputBits > 0 || outputBits == 0, "%s output bits need at least one input bit", outputBits);
        int least = leastOutputBits(requireNonNull(coding), inputBits);
        checkArgument(
                outputBits >= least,
                "Turbo puncturing drops only parity bits (TS 25.212 4.2.7): %s bits need at least %s, but %s are on offer",
                inputBits,
                least,
                outputBits);
        return coding == Coding.TURBO && outputBits < inputBits;
    }

    private record UplinkKey(boolean parityOnly, Tti tti, int inputBits, int outputBits) {}

    private record DownlinkKey(boolean parityOnly, DownlinkLoops loops) {}
}
