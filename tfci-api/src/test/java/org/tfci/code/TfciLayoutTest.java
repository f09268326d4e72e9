package org.tfci.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TfciLayoutTest {
    private final TfciLayout layout = TfciLayout.of(4, 2, TfciLayout.UNUSED, 0, 2);

    @Test
    void mapsCodeBitsAndDtxToTheirPlaces() {
        byte[] out = {9, 9, 9, 9, 9, 9};
        layout.map(0b0100, out, 1);

        assertThat(out).containsExactly(9, 1, Bits.DTX, 0, 1, 9);
        assertThat(layout.sentBits()).isEqualTo(3);
    }

    @Test
    void unmappingAddsCopiesAndSkipsDtx() {
        double[] sums = new double[4];

        assertThat(layout.unmap(new byte[] {0, -128, 55, 3, -128}, 1, sums)).isEqualTo(2 * 128 * 128 + 9);
        assertThat(sums).containsExactly(3, 0, -256, 0);
        assertThat(layout.unmap(new float[] {0.5f, 7, Float.NaN, 2}, 0, sums)).isEqualTo(4.25);
        assertThat(sums).containsExactly(3, 0, -253.5, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 3, Integer.MAX_VALUE})
    void aWrongOffsetThrowsBeforeAnythingIsWritten(int offset) {
        byte[] out = new byte[6];
        double[] sums = new double[4];

        assertThatThrownBy(() -> layout.map(-1, out, offset)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> layout.unmap(new float[] {1, 1, 1, 1, 1, 1}, offset, sums))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(out).containsOnly(0);
        assertThat(sums).containsOnly(0);
    }

    @Test
    void refusesABitOrAPlaceThatItLacks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> layout.codeBit(4))
                .withMessage("A layout of 4 places has no place 4");
        assertThatIllegalArgumentException().isThrownBy(() -> layout.codeBit(-1));
        assertThatThrownBy(() -> TfciLayout.of(4, 0, 4)).hasMessage("A code of 4 bits has no bit 4");
    }

    @Test
    void probabilitiesOfAOneBecomeSoftValues() {
        float[] values = {0, 0.5f, 1, 0.25f, 7};
        Bits.softFromProbabilities(values, 0, values, 0, 4);

        assertThat(values).containsExactly(1, 0, -1, 0.5f, 7);
    }
}
