package org.tfci.fdd.ssdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.fdd.ssdt.SsdtCode.NO_DECISION;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.fdd.ssdt.SsdtCell.Direction;
import org.tfci.fdd.ssdt.SsdtCode.Length;
import org.tfci.physical.Gap;
import org.tfci.testing.Allocations;

class SsdtCellTest {
    private static final int OWN = 2;
    private static final int OTHER = 5;
    private static final SsdtCode CODE = SsdtCode.of(Length.SHORT, 1, 1);
    private static final SsdtCell CELL = cell(Length.SHORT, 1);

    private static SsdtCell cell(Length length, int bits) {
        return SsdtCell.of(SsdtCode.of(length, bits, bits), OWN, Direction.UPLINK_AND_DOWNLINK, -4);
    }

    @Test
    void isNonPrimaryOnlyIfAnotherCellIsNamed() {
        assertThat(CELL.isPrimary(OTHER, 0, Gap.NONE, 6, 6)).isFalse();
        assertThat(CELL.isPrimary(OWN, 0, Gap.NONE, 6, 6)).isTrue();
        assertThat(CELL.isPrimary(NO_DECISION, 0, Gap.NONE, 6, 6)).isTrue();
    }

    @Test
    void theSirMustExceedItsTargetPlusQth() {
        assertThat(CELL.isPrimary(OTHER, 0, Gap.NONE, 2.1, 6)).isFalse();
        assertThat(CELL.isPrimary(OTHER, 0, Gap.NONE, 2, 6)).isTrue();
        assertThat(CELL.isPrimary(OTHER, 0, Gap.NONE, Double.NaN, 6)).isTrue();
    }

    // The last column is the fewest idle slots that take N_ID div 3 of the word's bits.
    @ParameterizedTest(name = "{0}, {1} bits, word {2}")
    @CsvSource({
        "LONG, 1, 0, 0, 5",
        "LONG, 2, 0, 0, 3",
        "LONG, 2, 1, 8, 2",
        "MEDIUM, 1, 0, 0, 2",
        "MEDIUM, 1, 1, 8, 2",
        "MEDIUM, 2, 0, 0, 1",
        "MEDIUM, 2, 3, 12, 1",
        "SHORT, 1, 1, 5, 1",
        "SHORT, 2, 4, 12, 1"
    })
    void aWordThatLosesAThirdOfItsBitsLeavesTheCellPrimary(Length length, int bits, int word, int first, int idle) {
        SsdtCell cell = cell(length, bits);

        assertThat(cell.isPrimary(OTHER, word, new Gap(first, idle - 1), 6, 6)).isFalse();
        assertThat(cell.isPrimary(OTHER, word, new Gap(first, idle), 6, 6)).isTrue();
    }

    @Test
    void aGapCountsOnlyAgainstTheWordsThatItTouches() {
        assertThat(IntStream.range(0, 3).mapToObj(word -> CELL.isPrimary(OTHER, word, new Gap(5, 5), 6, 6)))
                .containsExactly(false, true, false);
    }

    @Test
    void aDecisionTakesEffectThreeSlotsAfterItsWordEnds() {
        assertThat(cell(Length.LONG, 1).effectiveSlot(0)).isEqualTo(2);
        assertThat(IntStream.range(0, 2).map(cell(Length.MEDIUM, 1)::effectiveSlot))
                .containsExactly(10, 2);
        assertThat(IntStream.range(0, 5).map(cell(Length.SHORT, 2)::effectiveSlot))
                .containsExactly(5, 8, 11, 14, 2);
    }

    @Test
    void onlyANonPrimaryCellWithDownlinkSsdtSwitchesOffItsDpdch() {
        SsdtCell uplinkOnly = SsdtCell.of(CODE, OWN, Direction.UPLINK_ONLY, 0);

        assertThat(CELL.sendsDpdch(true)).isTrue();
        assertThat(CELL.sendsDpdch(false)).isFalse();
        assertThat(uplinkOnly.sendsDpdch(true)).isTrue();
        assertThat(uplinkOnly.sendsDpdch(false)).isTrue();
    }

    @Test
    void refusesBadInput() {
        assertThatThrownBy(() -> SsdtCell.of(CODE, OWN, Direction.UPLINK_ONLY, 1))
                .hasMessage("Qth must be in -20..0 dB (TS 25.433), but was 1");
        assertThatThrownBy(() -> SsdtCell.of(CODE, OWN, Direction.UPLINK_ONLY, -21))
                .hasMessageStartingWith("Qth");
        assertThatThrownBy(() -> SsdtCell.of(CODE, 8, Direction.UPLINK_ONLY, -20))
                .hasMessageStartingWith("An SSDT");
        assertThatThrownBy(() -> CELL.isPrimary(-2, 0, Gap.NONE, 6, 6)).hasMessageStartingWith("An SSDT identity");
        assertThatThrownBy(() -> CELL.isPrimary(OWN, 3, Gap.NONE, 6, 6)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void allocatesNothing() {
        boolean[] sent = new boolean[15];

        assertThat(Allocations.afterLinking(i -> sent[CELL.effectiveSlot(i % 3)] =
                        CELL.sendsDpdch(CELL.isPrimary(i % 8, i % 3, Gap.NONE, 6, 6))))
                .isZero();
    }
}
