package org.tfci.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfci.testing.Samples.dch;
import static org.tfci.testing.Samples.withFormats;
import static org.tfci.testing.Values.assertEachPartCounts;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.tfci.testing.Samples;

class CombinationValuesTest {
    private static CombinationSet.Builder set() {
        return CombinationSet.builder(withFormats(dch(1), 3, 100));
    }

    private static Combination only(CombinationSet.Builder set) {
        return set.build().combinations().get(0);
    }

    @Test
    void everyPartTellsSetsApart() {
        assertEachPartCounts(
                () -> set().add(0).add(1).build(),
                CombinationSet.builder(withFormats(dch(2), 3, 100))
                        .add(0)
                        .add(1)
                        .build(),
                set().add(0).add(2).build(),
                set().add(0).add(1).channelsComplete(false).build(),
                set().add(0).add(1).allowed(TfciSet.of(0)).build());
        assertThat(set().combinationsUnknown().build()).isNotEqualTo(set().build());
    }

    @Test
    void everyPartTellsCombinationsApart() {
        assertEachPartCounts(
                () -> only(set().add(new Tfci(1), new Ctfc(2))),
                only(set().add(new Tfci(0), new Ctfc(2))),
                only(set().add(new Tfci(1), new Ctfc(1))),
                only(set().add(new Tfci(1), new Ctfc(2), new GainFactors.Computed(0))));
    }

    @Test
    void aSetNamesWhatIsUnknownOfIt() {
        TransportChannel unsized =
                dch(1).format(TransportFormat.ofUnknownSize(1)).build();

        assertThat(Samples.reference()).hasToString("4 combinations of [DCH 1, DCH 2]");
        assertThat(Samples.reference().unknownParts()).isEmpty();
        assertThat(CombinationSet.builder(unsized).combinationsUnknown().build().unknownParts())
                .containsExactly("channels[0].formats[0].blockBits", "combinations");
        assertThat(set().channelsComplete(false).add(2).build().unknownParts()).isEmpty();
        assertThat(set().channelsComplete(false)
                        .add(new Tfci(0), new Ctfc(3))
                        .build()
                        .unknownParts())
                .containsExactly("channels");
    }

    @Test
    void aTfciSetHoldsItsMembersAlone() {
        assertEachPartCounts(() -> TfciSet.first(3), TfciSet.first(2), TfciSet.of(0, 1, 3));
        assertThat(TfciSet.of(2, 0, 1)).isEqualTo(TfciSet.first(3)).hasToString("{0, 1, 2}");
        assertThat(List.of(-1, 0, 1023, 1024))
                .map(TfciSet.first(1024)::contains)
                .containsExactly(false, true, true, false);
    }

    @Test
    void gainFactorsHaveFourBitsAndFourReferences() {
        OptionalInt none = OptionalInt.empty();

        assertThat(new GainFactors.Signalled(OptionalInt.of(15), 15, OptionalInt.of(3)).betaD())
                .isEqualTo(15);
        assertThatThrownBy(() -> new GainFactors.Signalled(OptionalInt.of(16), 0, none))
                .hasMessageStartingWith("betaC: must be in 0..15");
        assertThatThrownBy(() -> new GainFactors.Signalled(none, 16, none))
                .hasMessageStartingWith("betaD: must be in 0..15");
        assertThatThrownBy(() -> new GainFactors.Signalled(none, 0, OptionalInt.of(4)))
                .hasMessageStartingWith("reference: must be in 0..3");
    }
}
