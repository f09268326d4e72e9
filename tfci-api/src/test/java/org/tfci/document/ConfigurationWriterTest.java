package org.tfci.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.tfci.testing.Samples.dch;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.field.Fields;
import org.tfci.physical.Edition;
import org.tfci.physical.FddDownlink;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.PowerOffsets;
import org.tfci.physical.Role;
import org.tfci.physical.TddPhysical;
import org.tfci.spi.ModeProvider;
import org.tfci.timeslot.Modulation;
import org.tfci.timeslot.Repetition;
import org.tfci.timeslot.Timeslot;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Ctfc;
import org.tfci.transport.Tfci;
import org.tfci.transport.TfciSet;
import org.tfci.transport.TransportFormat;

class ConfigurationWriterTest {
    @Test
    void unknownPartsAndAThirdPartysModeAreWrittenAndReadBack() {
        CombinationSet set = CombinationSet.builder(
                        dch(3).format(TransportFormat.ofUnknownSize(1)).build())
                .channelsComplete(false)
                .add(new Tfci(4), new Ctfc(9))
                .allowed(TfciSet.of())
                .build();
        Configuration configuration = Configuration.builder()
                .add(Cctrch.of(new Toy(7), set))
                .unknown(Role.UPLINK)
                .unknown(Role.PRACH)
                .build();
        ModeProvider toy = mock(ModeProvider.class);
        when(toy.configure(any(), any(), any()))
                .thenAnswer(call -> new Toy(call.<Fields>getArgument(2).integer("beams")));

        Map<String, ?> file = ConfigurationWriter.write(configuration);

        assertThat(file.toString()).isEqualTo("""
                {version=1, state=null, uplink=null, downlink={physical={mode=toy, beams=7}, \
                channels=[{type=dch, id=3, ttiMs=20, coding=conv-1/3, crcBits=16, rateMatchingAttribute=256, \
                formats=[{blocks=1, blockBits=null}]}], channelsComplete=false, \
                combinations=[{tfci=4, ctfc=9, tfi=null}], allowedTfcis=[]}, common={prach=null}}""");
        assertThat(new ConfigurationReader(mode -> toy).read(file)).isEqualTo(configuration);
    }

    @Test
    void optionalPhysicalFieldsAppearWhenTheyAreSet() {
        PhysicalConfig fdd = FddDownlink.dpch(11)
                .edition(Edition.DRAFT)
                .powerOffsets(PowerOffsets.builder().po1Steps(13).tfciDb(9).build())
                .build();
        PhysicalConfig tdd = TddPhysical.builder(Mode.TDD_128, Role.UPLINK, 12)
                .add(Timeslot.builder(2)
                        .code(8, 3)
                        .modulation(Modulation.PSK8)
                        .midambles(8)
                        .build())
                .repetition(new Repetition(8, 2, 5))
                .build();

        assertThat(fdd.fields().toString()).isEqualTo("""
                {slotFormat=11, positions=fixed, codes=1, edition=draft, \
                powerOffsets={po1=3.25, po2=0.0, po3=0.0, tfci=9.0}}""");
        assertThat(tdd.fields().toString()).isEqualTo("""
                {modulation=8psk, tfciCodeLength=12, puncturingLimit=1.0, autonomousSpreadingFactor=false, \
                repetition={period=8, length=2, offset=5}, timeslots=[{number=2, tfci=false, ssTpcSymbols=none, \
                modulation=8psk, midambles=8, codes=[{spreadingFactor=8, code=3}]}]}""");
    }

    private record Toy(int beams) implements PhysicalConfig {
        @Override
        public Mode mode() {
            return new Mode("toy");
        }

        @Override
        public Role role() {
            return Role.DOWNLINK;
        }

        @Override
        public Map<String, ?> fields() {
            return Map.of("beams", beams);
        }
    }
}
