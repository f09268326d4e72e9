package org.tfci.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HexTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "00a00bff",
                "0X00A00BFF",
                " 00 a0\t0B\u00a0ff\n",
                "00:a0:0b:ff",
                "00-A0-0B-FF",
                "00a\r\n  00bff",
                "0x00, 0xa0,\n0x0b, 0xff,",
                "0x0 0xa0 0xb 0xff",
                "0x000xa0\n0x0bff",
                "00000000: 00a0 0bff      ....\n",
                "00000000  00 a0  0b ff      |....|\n00000004\n",
                "000000 00 a0 0b ff\n000004\n",
                "0000   00 a0 0b\n0003   ff\n"
            })
    void readsWhatPeoplePaste(String text) {
        assertThat(Hex.parse(text)).containsExactly(0x00, 0xA0, 0x0B, 0xFF);
    }

    @Test
    void aDumpsTextIsDroppedEvenIfItLooksLikeHex() {
        assertThat(Hex.parse("0000   61 62   ab")).containsExactly(0x61, 0x62);
        assertThat(Hex.parse("0000   61 62   ac")).containsExactly(0x61, 0x62, 0xAC);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "00a, '00a' has an odd number of hex digits",
                "5:a, '5' has an odd number of hex digits",
                "00 1O, 'O' in '1O' is not a hex digit",
                "0x, has no hex digits"
            })
    void guessesNothing(String text, String message) {
        assertThatThrownBy(() -> Hex.parse(text)).hasMessage(message);
    }
}
