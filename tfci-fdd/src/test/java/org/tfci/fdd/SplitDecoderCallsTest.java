package org.tfci.fdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfci.code.SplitCode;
import org.tfci.code.SplitDecoder;
import org.tfci.code.TfciDecoder;
import org.tfci.code.TfciLayout;
import org.tfci.config.Split;
import org.tfci.physical.Edition;
import org.tfci.transport.TfciSet;

/** Both kinds of split answer every call of a decoder, for bytes and for floats. */
@ParameterizedClass
@EnumSource(Split.Type.class)
class SplitDecoderCallsTest {
    private static final TfciLayout LAYOUT = TfciLayout.cyclic(32, 32);

    private final SplitCode code;
    private final SplitDecoder decoder;

    SplitDecoderCallsTest(Split.Type type) {
        code = FddTfci.splitCode(Edition.PUBLISHED, type, 5);
        decoder = code.newDecoder(TfciSet.first(32), TfciSet.first(32), List.of(LAYOUT));
    }

    private byte[] bytes(int field1, int field2, int amplitude) {
        byte[] soft = new byte[32];
        code.map(field1, field2, LAYOUT, soft, 0);
        for (int i = 0; i < soft.length; i++) {
            soft[i] = (byte) (amplitude * (1 - 2 * soft[i]));
        }
        return soft;
    }

    private float[] floats(int field1, int field2, int amplitude) {
        byte[] bytes = bytes(field1, field2, amplitude);
        float[] floats = new float[bytes.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = bytes[i];
        }
        return floats;
    }

    @Test
    void aCleanWordOfFloatsGivesBothFieldsWithFullConfidence() {
        assertThat(code.length()).isEqualTo(32);
        assertThat(decoder.decode(floats(19, 6, 1), 0, 0)).isEqualTo(19);
        assertThat(decoder.field2()).isEqualTo(6);
        assertThat(decoder.confidence()).isCloseTo(1, within(1e-12));
        assertThat(decoder.lead()).isPositive();
    }

    @Test
    void combiningLetsTheLouderFramesDecideBothFields() {
        decoder.decode(bytes(19, 6, 10), 0, 0);

        assertThat(List.of(decoder.combine(bytes(4, 9, 1), 0, 0), decoder.field2()))
                .containsExactly(19, 6);
        assertThat(List.of(decoder.combine(bytes(4, 9, 30), 0, 0), decoder.field2()))
                .containsExactly(4, 9);
        assertThat(List.of(decoder.combine(floats(7, 2, 1), 0, 0), decoder.field2()))
                .containsExactly(4, 9);
        assertThat(List.of(decoder.combine(floats(7, 2, 100), 0, 0), decoder.field2()))
                .containsExactly(7, 2);
    }

    @Test
    void aFalseAlarmRateTurnsDownNoiseInBothFields() {
        byte[] noise = new byte[32];
        new Random(1).nextBytes(noise);
        assertThat(List.of(decoder.decode(noise, 0, 0), decoder.field2())).doesNotContain(TfciDecoder.NO_DECISION);

        decoder.setFalseAlarmRate(1e-6);

        assertThat(List.of(decoder.decode(noise, 0, 0), decoder.field2())).containsOnly(TfciDecoder.NO_DECISION);
    }
}
