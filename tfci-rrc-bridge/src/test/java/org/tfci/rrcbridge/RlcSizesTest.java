package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.physical.Role;
import org.tfci.rrc.RrcChannel;
import org.tfci.transport.TransportFormat;

/** The largest size of each coding in TS 25.331 10.3.5.23, by the formulas beside its ASN.1. */
class RlcSizesTest extends SessionFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            octetModeRLC-SizeInfoType2.sizeType1: 31                     | 296
            octetModeRLC-SizeInfoType2.sizeType2: 63                     | 1320
            octetModeRLC-SizeInfoType2.sizeType3: 56                     | 4968
            octetModeRLC-SizeInfoType1.sizeType1: 31                     | 264
            octetModeRLC-SizeInfoType1.sizeType2: {part1: 23, part2: 3}  | 1032
            octetModeRLC-SizeInfoType1.sizeType3: {part1: 61, part2: 7}  | 5000
            bitModeRLC-SizeInfo.sizeType1: 127                           | 127
            bitModeRLC-SizeInfo.sizeType2: {part1: 15, part2: 7}         | 255
            bitModeRLC-SizeInfo.sizeType3: {part1: 47, part2: 15}        | 1023
            bitModeRLC-SizeInfo.sizeType4: {part1: 62, part2: 63}        | 5055
            """)
    void aCommonChannelsBlockHasTheRlcSize(String size, int bits) {
        apply(Composer.packet(RrcChannel.SIB5, "rach-TransportFormatSet.commonTransChTFS.tti10: {" + size + "}"));

        assertThat(session.configuration()
                        .cctrchs(Role.PRACH)
                        .get(0)
                        .transport()
                        .channels()
                        .get(0)
                        .formats())
                .containsExactly(TransportFormat.of(0, bits));
    }
}
