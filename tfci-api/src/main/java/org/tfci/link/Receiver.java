package org.tfci.link;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfci.code.SplitDecoder;
import org.tfci.code.TfciDecoder;
import org.tfci.code.TfciLayout;
import org.tfci.config.Cctrch;
import org.tfci.config.Split;
import org.tfci.spi.PhysicalLayer;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.TfciSet;
import org.tfci.transport.Tti;

/**
 * Detects the TFCI of a link's frames (TS 25.212 4.3.3 to 4.3.5, TS 25.222 4.3.1) by maximum likelihood, under the rules
 * of {@link TfciDecoder}: the lowest TFCI wins a tie, silence gives {@link #NO_DECISION}, and NaN counts as zero.
 *
 * <p>The input is a frame's TFCI field, {@link TfciLayout#places()} soft values in the order sent. Positive means 0.
 *
 * <p>A receiver belongs to one thread and, once {@linkplain Link#warmUp warm}, allocates, locks and logs nothing. A call
 * that throws leaves it as it was; an array that is too short throws {@link IndexOutOfBoundsException}, and a shape, frame
 * or TFCI that does not exist {@link IllegalArgumentException}.
 */
public final class Receiver {
    /** The result for silence, for a frame that the false-alarm rule declines, and when no candidate is left. */
    public static final int NO_DECISION = TfciDecoder.NO_DECISION;

    private static final int NO_FRAME = -2;

    private final TfciDecoder decoder;
    private final @Nullable SplitDecoder split;
    private final Narrowing narrowing;
    private final int places;
    private final Tti shortestTti;
    private int lastCfn = NO_FRAME;

    Receiver(Cctrch cctrch, PhysicalLayer layer) {
        List<TfciLayout> layouts =
                IntStream.range(0, layer.shapeCount()).mapToObj(layer::layout).toList();
        TfciSet candidates = layer.candidates(cctrch.transport().tfcis());
        Optional<CombinationSet> dsch = cctrch.split().map(Split::dsch);
        split = dsch.map(set -> layer.splitCode().orElseThrow().newDecoder(candidates, set.tfcis(), layouts))
                .orElse(null);
        decoder = split != null
                ? split
                : layer.code()
                        .orElseThrow(
                                () -> new IllegalStateException("This " + cctrch.role() + " has no TFCI to detect"))
                        .newDecoder(candidates, layouts);
        narrowing = new Narrowing(cctrch.transport().tfcis());
        places = layouts.get(0).places();
        shortestTti = Stream.concat(Stream.of(cctrch.transport()), dsch.stream())
                .flatMap(Receiver::ttis)
                .min(Comparator.comparingInt(Tti::frames))
                .orElseThrow();
    }

    /** An unknown channel may have any TTI. */
    private static Stream<Tti> ttis(CombinationSet set) {
        return set.unknownParts().contains("channels") ? Stream.of(Tti.MS_10) : set.ttis().stream();
    }

    /** Returns the number of soft values in a normal frame's TFCI field. */
    public int places() {
        return places;
    }

    /** Returns the TFCI of one normal frame, or {@link #NO_DECISION}. */
    public int detect(byte[] soft, int offset) {
        return detect(soft, offset, 0);
    }

    /** Returns the TFCI of one normal frame, or {@link #NO_DECISION}. */
    public int detect(float[] soft, int offset) {
        return detect(soft, offset, 0);
    }

    /** Returns the TFCI of one frame of the given shape, or {@link #NO_DECISION}. */
    public int detect(byte[] soft, int offset, int shape) {
        return after(NO_FRAME, decoder.decode(soft, offset, shape));
    }

    /** Returns the TFCI of one frame of the given shape, or {@link #NO_DECISION}. */
    public int detect(float[] soft, int offset, int shape) {
        return after(NO_FRAME, decoder.decode(soft, offset, shape));
    }

    /** Combines a normal frame, as {@link #combine(int, float[], int, int)} does. */
    public int combine(int cfn, byte[] soft, int offset) {
        return combine(cfn, soft, offset, 0);
    }

    /** Combines a normal frame, as {@link #combine(int, float[], int, int)} does. */
    public int combine(int cfn, float[] soft, int offset) {
        return combine(cfn, soft, offset, 0);
    }

    /** Combines a frame of 8-bit soft values, as {@link #combine(int, float[], int, int)} does. */
    public int combine(int cfn, byte[] soft, int offset, int shape) {
        return after(cfn, continues(cfn) ? decoder.combine(soft, offset, shape) : decoder.decode(soft, offset, shape));
    }

    /**
     * Returns the TFCI from this frame and those before it in the CCTrCH's shortest TTI, over which the TFCI cannot
     * change. Combining restarts with each such TTI, after a lost frame, and after a call of {@code detect}. The frames
     * must share one scale.
     *
     * @param cfn the connection frame number, 0 to 255
     */
    public int combine(int cfn, float[] soft, int offset, int shape) {
        return after(cfn, continues(cfn) ? decoder.combine(soft, offset, shape) : decoder.decode(soft, offset, shape));
    }

    /** Makes the next {@code combine} start afresh. Frame numbers cannot show a loss of exactly 256 frames. */
    public void restartCombining() {
        lastCfn = NO_FRAME;
    }

    /** Returns the confidence of the last detection: see {@link TfciDecoder#confidence}. */
    public double confidence() {
        return decoder.confidence();
    }

    /**
     * Returns field 2 of the last detection, the DSCHs' TFCI; {@code detect} itself returns field 1. It is {@link
     * #NO_DECISION} if the TFCI is not split or the DSCHs' combinations are unknown. In a hard split each field is decided alone,
     * so one can be had where the other is DTX.
     */
    public int dschTfci() {
        return split == null ? NO_DECISION : split.field2();
    }

    /** Returns the confidence of {@link #dschTfci()}. */
    public double dschConfidence() {
        return split == null ? 0 : split.field2Confidence();
    }

    /** Does for the DSCHs' combinations what {@link #narrow} does for the DCHs'. */
    public void narrowDsch(IntPredicate allowed) {
        if (split != null) {
            split.narrowField2(allowed);
        }
    }

    /** Returns the lead of the last detection over the runner-up: see {@link TfciDecoder#lead}. */
    public double lead() {
        return decoder.lead();
    }

    /** Returns the confidence that a given TFCI has in the last detection. */
    public double score(int tfci) {
        return decoder.score(tfci);
    }

    /**
     * From now on, considers only those of the link's combinations that pass the test, such as a {@link Candidates}. The
     * test is evaluated during this call only, and a later call replaces this one. A candidate that the mode adds to
     * the set, such as TDD's special burst, always stays.
     */
    public void narrow(IntPredicate allowed) {
        narrowing.allowed = requireNonNull(allowed);
        decoder.narrow(narrowing);
    }

    /** Considers all of the link's combinations again. */
    public void widen() {
        narrowing.allowed = null;
        decoder.narrow(narrowing);
    }

    /** Sets the share of pure noise frames that may get a TFCI: see {@link TfciDecoder#setFalseAlarmRate}. */
    public void setFalseAlarmRate(double rate) {
        decoder.setFalseAlarmRate(rate);
    }

    private boolean continues(int cfn) {
        return shortestTti.frameInTti(cfn) > 0 && cfn == lastCfn + 1;
    }

    private int after(int cfn, int tfci) {
        lastCfn = cfn;
        return tfci;
    }

    /** The host's test, applied to the set's own TFCIs only. */
    private static final class Narrowing implements IntPredicate {
        private final TfciSet configured;
        private @Nullable IntPredicate allowed;

        Narrowing(TfciSet configured) {
            this.configured = configured;
        }

        @Override
        public boolean test(int tfci) {
            return allowed == null || !configured.contains(tfci) || allowed.test(tfci);
        }
    }
}
