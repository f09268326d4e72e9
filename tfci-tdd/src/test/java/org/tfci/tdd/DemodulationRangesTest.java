package org.tfci.tdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemodulationRangesTest {
    @ParameterizedTest
    @CsvSource({"6, 0", "0, 4"})
    void symbolsAndSoftValuesMayLieSideBySideInOneArray(int iqOffset, int softOffset) {
        float[] iq = {0.9f, 0.4f, -0.4f, 0.9f};
        float[] apart = new float[6];
        float[] shared = new float[10];
        System.arraycopy(iq, 0, shared, iqOffset, 4);

        Constellation.PSK8.demodulate(iq, 0, 2, 1, apart, 0);
        Constellation.PSK8.demodulate(shared, iqOffset, 2, 1, shared, softOffset);

        assertThat(Arrays.copyOfRange(shared, softOffset, softOffset + 6)).containsExactly(apart);
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "0, 3"})
    void theyMayNotShareEvenOnePlace(int iqOffset, int softOffset) {
        float[] shared = new float[10];

        assertThatThrownBy(() -> Constellation.PSK8.demodulate(shared, iqOffset, 2, 1, shared, softOffset))
                .hasMessage("The symbols and the soft values overlap");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.POSITIVE_INFINITY, Double.NaN})
    void theNoiseIsPositiveAndFinite(double n0) {
        assertThatThrownBy(() -> Constellation.QPSK.demodulate(new float[2], 0, 1, n0, new float[2], 0))
                .hasMessage("N0 must be positive and finite, but was " + n0);
    }
}
