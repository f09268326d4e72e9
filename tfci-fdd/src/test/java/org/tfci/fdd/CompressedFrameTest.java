package org.tfci.fdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfci.code.Bits;
import org.tfci.code.TfciCode;
import org.tfci.code.TfciDecoder;
import org.tfci.code.TfciLayout;
import org.tfci.physical.Edition;
import org.tfci.physical.Gap;
import org.tfci.transport.TfciSet;

class CompressedFrameTest {
    private static final TfciCode CODE = FddTfci.code(Edition.PUBLISHED);

    private static List<Gap> gaps(FddSlotFormat format) {
        return IntStream.rangeClosed(1, 7)
                .boxed()
                .flatMap(slots -> IntStream.rangeClosed(0, 15 - slots).mapToObj(first -> new Gap(first, slots)))
                .filter(format::allows)
                .toList();
    }

    static Stream<Arguments> variants() {
        return Stream.of(FddSlotFormatTable.UPLINK_DPCCH, FddSlotFormatTable.DOWNLINK_DPCH)
                .flatMap(table -> table.formats().stream()
                        .filter(format -> format.tfciBits() > 0 && format.maxSlots() < 15)
                        .map(format -> arguments(table, format)));
    }

    /** The assignments of TS 25.212 4.3.5.2, in the order written there. */
    private static int[] literal(boolean uplink, FddSlotFormat format, Gap gap) {
        int[] d = new int[format.tfciBits() * (15 - gap.slots())];
        Arrays.fill(d, TfciLayout.UNUSED);
        int e = format.tfciBits() * gap.firstSlot();
        int total = format.tfciBits() == 16 ? 128 : 32;
        for (int k = 0; k < (uplink ? Math.min(32, d.length) : Math.min(e, total)); k++) {
            d[k] = k % 32;
        }
        for (int k = 0; uplink && k <= d.length - 33; k++) {
            d[d.length - 1 - k] = (e + k) % 32;
        }
        for (int k = e; !uplink && k < total; k++) {
            d[k + d.length - total] = k % 32;
        }
        return d;
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("variants")
    void everyGapFollowsTheRuleSendsTheWholeWordAndIsDecoded(FddSlotFormatTable table, FddSlotFormat format) {
        List<TfciLayout> layouts =
                gaps(format).stream().map(gap -> FddTfci.layout(format, gap)).toList();
        TfciDecoder decoder = CODE.newDecoder(TfciSet.first(1024), layouts);
        Random random = new Random(1);

        assertThat(layouts).isNotEmpty();
        for (int shape = 0; shape < layouts.size(); shape++) {
            Gap gap = gaps(format).get(shape);
            TfciLayout layout = layouts.get(shape);
            int[] bits =
                    IntStream.range(0, layout.places()).map(layout::codeBit).toArray();
            assertThat(bits).as("%s", gap).isEqualTo(literal(table == FddSlotFormatTable.UPLINK_DPCCH, format, gap));
            assertThat(Arrays.stream(bits).filter(bit -> bit >= 0).distinct().count())
                    .isEqualTo(Math.min(32, bits.length));

            int tfci = random.nextInt(1024);
            byte[] soft = new byte[bits.length];
            layout.map(CODE.encode(tfci), soft, 0);
            for (int i = 0; i < soft.length; i++) {
                soft[i] = (byte) (soft[i] == Bits.DTX ? random.nextInt() : 3 - 6 * soft[i]);
            }
            assertThat(decoder.decode(soft, 0, shape)).as("%s", gap).isEqualTo(tfci);
            assertThat(decoder.confidence()).isEqualTo(1);
        }
    }

    @Test
    void aGapThatTheSlotFormatRulesOutIsRefusedByName() {
        assertThatThrownBy(() -> FddTfci.layout(FddSlotFormatTable.UPLINK_DPCCH.format("0A"), new Gap(4, 7)))
                .hasMessage("slot format 0A sends 10 to 14 slots (TS 25.211), but this gap leaves 8");
        assertThatThrownBy(() -> FddTfci.layout(FddSlotFormatTable.DOWNLINK_DPCH.format(11), new Gap(4, 3)))
                .hasMessage("slot format 11 sends all 15 slots (TS 25.211), but this gap leaves 12");
        assertThatThrownBy(() -> new Gap(11, 7)).hasMessageEndingWith("7 slots from slot 11");
        assertThatThrownBy(() -> new Gap(1, Integer.MAX_VALUE)).hasMessageStartingWith("a gap lies in slots 0 to 14");
        assertThatThrownBy(() -> new Gap(0, 8)).hasMessageStartingWith("a frame has at most 7 idle slots");
    }
}
