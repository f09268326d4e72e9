package org.tfci.tdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfci.burst.Modulator;
import org.tfci.code.Bits;
import org.tfci.testing.Allocations;
import org.tfci.testing.Shared;
import org.tfci.timeslot.Modulation;

class ConstellationTest {
    private static float[] point(Modulator modulator, int symbol) {
        int m = modulator.bitsPerSymbol();
        byte[] bits = new byte[m];
        for (int b = 0; b < m; b++) {
            bits[b] = (byte) (symbol >> (m - 1 - b) & 1);
        }
        float[] iq = new float[2];
        modulator.modulate(bits, 0, 1, iq, 0);
        return iq;
    }

    @Test
    void qpskIsPlusJPlusOneMinusOneMinusJ() {
        float[] iq = new float[11];
        Constellation.QPSK.modulate(new byte[] {9, 0, 0, 0, 1, 1, 0, 1, 1, 1, Bits.DTX}, 1, 5, iq, 1);
        assertThat(iq).containsExactly(0, 0, 1, 1, 0, -1, 0, 0, -1, 0, 0);
    }

    @Test
    void eightPskIsThatOfTheTable() {
        assertThat(Shared.csv("tdd/modulation_8psk.csv"))
                .hasSize(8)
                .allSatisfy(row -> assertThat(point(
                                Constellation.PSK8, 4 * row.number("b0") + 2 * row.number("b1") + row.number("b2")))
                        .containsExactly(Float.parseFloat(row.text("i")), Float.parseFloat(row.text("q"))));
    }

    @Test
    void theWorkedExampleHolds() {
        float[] soft = new float[3];
        Constellation.of(Modulation.PSK8).demodulate(new float[] {0.9f, 0.4f}, 0, 1, 2, soft, 0);
        assertThat(soft).containsExactly(new float[] {-0.96f, -0.31f, -0.27f}, within(0.005f));
    }

    @ParameterizedTest
    @EnumSource
    void softValuesAreThoseOfASearchOverAllSymbols(Modulation modulation) {
        Modulator modulator = Constellation.of(modulation);
        int m = modulator.bitsPerSymbol();
        Random random = new Random(1);
        float[] iq = new float[1 + 2 * 500];
        IntStream.range(0, iq.length).forEach(i -> iq[i] = i % 7 == 0 ? 0 : (float) random.nextGaussian());
        float[] soft = new float[2 + m * 500];
        modulator.demodulate(iq, 1, 500, 0.5, soft, 2);
        for (int s = 0; s < 500; s++) {
            for (int b = 0; b < m; b++) {
                double[] best = {-1e9, -1e9};
                for (int symbol = 0; symbol < 1 << m; symbol++) {
                    float[] point = point(modulator, symbol);
                    int bit = symbol >> (m - 1 - b) & 1;
                    best[bit] = Math.max(best[bit], point[0] * iq[1 + 2 * s] + point[1] * iq[2 + 2 * s]);
                }
                assertThat((double) soft[2 + m * s + b]).isCloseTo(4 * (best[0] - best[1]), within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void badCallsWriteNothingAndGoodOnesAllocateNothing(Constellation modulator) {
        float[] iq = {Float.NaN, Float.NaN, 1, 1};
        float[] soft = {7, 7, 7};
        assertThatThrownBy(() -> modulator.demodulate(iq, 0, 2, 1, soft, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> modulator.demodulate(iq, 3, 1, 1, soft, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> modulator.modulate(new byte[6], 0, 2, soft, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> modulator.demodulate(iq, 0, 1, 0, soft, 0)).hasMessageContaining("N0");
        assertThatThrownBy(() -> modulator.demodulate(soft, 1, 1, 1, soft, 0)).hasMessageContaining("overlap");
        assertThat(soft).containsOnly(7);
        byte[] bits = new byte[3];
        assertThat(Allocations.afterLinking(i -> {
                    modulator.modulate(bits, 0, 1, iq, 2);
                    modulator.demodulate(iq, 0, 1, 1, soft, 0);
                }))
                .isZero();
        assertThat(Math.abs(soft[0]) + Math.abs(soft[1])).isZero();
    }
}
