package org.tfci.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tfci.code.TfciLayout;
import org.tfci.kernel.Kernel;
import org.tfci.transport.TfciSet;

class BlockCodeTest {
    private final BlockCode code = BlockCode.of(4, 0b0101, 0b1010);

    @AfterEach
    void clearProperty() {
        System.clearProperty("org.tfci.kernel");
    }

    @Test
    void aWordIsTheXorOfTheBasisWordsThatItsBitsSelect() {
        assertThat(IntStream.range(0, code.size()).mapToLong(code::encode)).containsExactly(0L, 5L, 10L, 15L);
        assertThat(BlockCode.of(64, -1L).encode(1)).isEqualTo(-1L);
        assertThat(code.newDecoder(TfciSet.first(4)).decode(new byte[] {3, -1, 1, -2}, 0, 0))
                .isEqualTo(2);
    }

    @Test
    void refusesWhatIsNoCode() {
        assertThatThrownBy(() -> BlockCode.of(65, 1)).hasMessage("A code word has 2 to 64 bits, not 65");
        assertThatThrownBy(() -> BlockCode.of(4)).hasMessage("A basis has 1 to 10 words, not 0");
        assertThatThrownBy(() -> BlockCode.of(4, 1, 16)).hasMessage("Basis word 1 is longer than 4 bits");
        assertThatThrownBy(() -> BlockCode.of(4, 1, 2, 3))
                .hasMessage("The basis is not independent: 7 has the same word as 0");
    }

    @Test
    void refusesWhatTheCodeCannotHold() {
        assertThatThrownBy(() -> code.encode(4)).hasMessage("TFCI must be in 0..3 for this code, but was 4");
        assertThatThrownBy(() -> code.newDecoder(TfciSet.of(0, 9)))
                .hasMessage("TFCI must be in 0..3 for this code, but was 9");
        assertThatThrownBy(() -> code.newDecoder(TfciSet.of())).hasMessage("A decoder needs at least one candidate");
        assertThatThrownBy(() -> code.newDecoder(TfciSet.of(0), List.of(TfciLayout.cyclic(32, 30))))
                .hasMessage("The code has 4 bits, but a layout is for one of 32");
    }

    @Test
    void thePropertyOverridesTheChoiceOfKernel() {
        System.setProperty("org.tfci.kernel", "Plain");
        assertThat(Kernel.preferred()).isEqualTo(Kernel.PLAIN);

        System.setProperty("org.tfci.kernel", "gpu");
        assertThatThrownBy(Kernel::preferred).hasMessage("org.tfci.kernel must be auto, plain or vector, but was gpu");
    }
}
