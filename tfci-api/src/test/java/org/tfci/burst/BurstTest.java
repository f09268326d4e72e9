package org.tfci.burst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.burst.BurstField.Kind.DATA;
import static org.tfci.burst.BurstField.Kind.GUARD;
import static org.tfci.burst.BurstField.Kind.MIDAMBLE;
import static org.tfci.burst.BurstField.Kind.TFCI;
import static org.tfci.burst.BurstField.Kind.TPC;
import static org.tfci.testing.Values.assertEachPartCounts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.timeslot.ChannelisationCode;

class BurstTest {
    private static final ChannelisationCode CODE = new ChannelisationCode(8, 3);

    /** Data bits 1 to 3, TFCI bits 0 and 1, the midamble, TFCI bits 2 and 3, and data bits 4 and 5. */
    private static Burst.Builder burst() {
        return Burst.builder(4, CODE, 9)
                .add(DATA, 24, 3, 1)
                .add(TFCI, 16, 2, 0)
                .add(MIDAMBLE, 144, 0, 0)
                .add(TPC, 0, 0, 0)
                .add(TFCI, 16, 2, 2)
                .add(DATA, 16, 2, 4)
                .add(GUARD, 16, 0, 0);
    }

    private static BurstField field(BurstField.Kind kind, int chips, int bits, int source) {
        return Burst.builder(0, CODE, 0)
                .add(kind, chips, bits, source)
                .build()
                .fields()
                .get(0);
    }

    @Test
    void fieldsFollowEachOtherAndOneWithoutChipsIsLeftOut() {
        Burst burst = burst().build();

        assertThat(burst.fields())
                .hasToString(
                        "[DATA 3 bits, TFCI 2 bits, MIDAMBLE 144 chips, TFCI 2 bits, DATA 2 bits, GUARD 16 chips]");
        assertThat(burst.fields()).map(BurstField::firstChip).containsExactly(0, 24, 40, 184, 200, 216);
        assertThat(burst.fields()).map(BurstField::chips).containsExactly(24, 16, 144, 16, 16, 16);
        assertThat(burst.fields()).map(BurstField::firstBit).containsExactly(0, 3, 5, 5, 7, 9);
        assertThat(burst.bits()).isEqualTo(9);
        assertThat(List.of(DATA, TFCI, TPC)).map(burst::bits).containsExactly(5, 4, 0);
    }

    @Test
    void aBurstSaysWhereItIsSent() {
        ChannelisationCode control = new ChannelisationCode(16, 6);
        Burst burst = burst().subframe(2).controlCode(control).midamble(7).build();

        assertThat(burst).hasToString("sub-frame 2, timeslot 4, code 8/3");
        assertThat(burst.timeslot()).isEqualTo(4);
        assertThat(burst.slotFormat()).isEqualTo(9);
        assertThat(burst.controlCode()).isEqualTo(control);
        assertThat(burst.midamble()).hasValue(7);
        assertThat(burst().build()).hasToString("timeslot 4, code 8/3");
        assertThat(burst().build().controlCode()).isEqualTo(CODE);
    }

    @Test
    void writingFillsTheFieldsOfOneKindAlone() {
        byte[] out = new byte[11];

        burst().build().write(DATA, new byte[] {9, 9, 9, 1, 2, 3, 4, 5}, 2, out, 2);

        assertThat(out).containsExactly(0, 0, 1, 2, 3, 0, 0, 0, 0, 4, 5);
    }

    @Test
    void readingPutsEachValueAtItsSource() {
        byte[] bytes = new byte[5];
        float[] floats = new float[7];

        burst().build().read(TFCI, new byte[] {9, 1, 2, 3, 4, 5, 6, 7, 8, 9}, 1, bytes, 1);
        burst().build().read(DATA, new float[] {9, 1, 2, 3, 4, 5, 6, 7, 8, 9}, 1, floats, 1);

        assertThat(bytes).containsExactly(0, 4, 5, 6, 7);
        assertThat(floats).containsExactly(0, 0, 1, 2, 3, 8, 9);
    }

    @Test
    void anArrayThatIsTooShortIsRefusedBeforeAnythingIsWritten() {
        Burst burst = burst().build();
        byte[] ones = {1, 1, 1, 1, 1, 1, 1, 1, 1};
        float[] floatOnes = {1, 1, 1, 1, 1, 1, 1, 1, 1};
        byte[] bytes = new byte[9];
        float[] floats = new float[9];

        assertThatIndexOutOfBoundsException().isThrownBy(() -> burst.write(DATA, ones, 4, bytes, 0));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> burst.write(TFCI, ones, 0, bytes, 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> burst.read(DATA, ones, 0, bytes, 4));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> burst.read(DATA, floatOnes, 0, floats, 4));
        assertThat(bytes).containsOnly(0);
        assertThat(floats).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, 0", "0, -1, 0", "0, 0, -1"})
    void aFieldHasNoNegativeFigure(int chips, int bits, int source) {
        assertThatThrownBy(() -> burst().add(DATA, chips, bits, source))
                .hasMessage("A field cannot have %s chips and %s bits from place %s", chips, bits, source);
    }

    @Test
    void everyPartTellsBurstsAndFieldsApart() {
        assertEachPartCounts(
                () -> Burst.builder(4, CODE, 9).build(),
                Burst.builder(5, CODE, 9).build(),
                Burst.builder(4, CODE, 8).build(),
                Burst.builder(4, new ChannelisationCode(8, 4), 9)
                        .controlCode(CODE)
                        .build(),
                Burst.builder(4, CODE, 9)
                        .controlCode(new ChannelisationCode(16, 6))
                        .build(),
                Burst.builder(4, CODE, 9).subframe(1).build(),
                Burst.builder(4, CODE, 9).midamble(1).build(),
                burst().build());
        assertEachPartCounts(
                () -> field(DATA, 16, 2, 0),
                field(TFCI, 16, 2, 0),
                field(DATA, 8, 2, 0),
                field(DATA, 16, 3, 0),
                field(DATA, 16, 2, 1));
    }
}
