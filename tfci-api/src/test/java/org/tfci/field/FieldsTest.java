package org.tfci.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
    private static Fields one(Object value) {
        return Fields.of(Collections.singletonMap("key", value));
    }

    @Test
    void aKeyIsKnownUnknownOrAbsent() {
        assertThat(List.of(one(1).has("key"), one(null).has("key"), one(1).has("other")))
                .containsExactly(true, false, false);
        assertThat(List.of(one(1).isUnknown("key"), one(null).isUnknown("key"), one(1).isUnknown("other")))
                .containsExactly(false, true, false);
        assertThatThrownBy(() -> one(null).integer("key")).hasMessage("key: must have a value, but was null (unknown)");
        assertThatThrownBy(() -> one(1).without("key").integer("key")).hasMessage("key: is missing");
    }

    @Test
    void anIntegerHas32BitsAndNoFraction() {
        assertThat(one("2147483647").integer("key")).isEqualTo(Integer.MAX_VALUE);
        assertThat(one(-2147483648.0).integer("key")).isEqualTo(Integer.MIN_VALUE);
        assertThatThrownBy(() -> one(2147483648L).integer("key"))
                .hasMessage("key: must be a whole number of at most 32 bits, but was 2147483648");
        assertThatThrownBy(() -> one("1.5").integer("key")).hasMessage("key: must be a whole number, but was '1.5'");
    }

    @Test
    void aNumberHasAtMost100DigitsOrAnExponentOf100() {
        assertThat(one("9".repeat(100)).number("key")).isEqualTo(1e100);
        assertThat(one("1e100").bigInteger("key")).isEqualTo(BigInteger.TEN.pow(100));
        assertThat(List.of("9".repeat(101), "1e101"))
                .allSatisfy(text -> assertThatThrownBy(() -> one(text).number("key"))
                        .hasMessageStartingWith("key: must be a number of at most 100 digits"));
    }

    @Test
    void aValueOfTheWrongShapeIsNamedByItsShape() {
        assertThatThrownBy(() -> one(List.of(1)).text("key")).hasMessage("key: must be a single value, but was a list");
        assertThatThrownBy(() -> one(Map.of()).integers("key")).hasMessage("key: must be a list, but was a map");
        assertThatThrownBy(() -> one(List.of(1, "x")).integers("key"))
                .hasMessage("key[1]: must be a whole number, but was 'x'");
        assertThatThrownBy(() -> one("no").flag("key")).hasMessage("key: must be one of true, false, but was 'no'");
    }

    @ParameterizedTest
    @CsvSource({
        "cde, code",
        "codez, code",
        "xcode, code",
        "mods, modes",
        "xxde, code",
        "c, code",
        "codeOfTheChannel, code",
        "MODES, modes"
    })
    void aMisspeltKeyGetsTheNearestAllowedOne(String typed, String meant) {
        assertThatThrownBy(() -> Fields.of(Map.of(typed, 1)).allowOnly("code", "modes"))
                .hasMessage("%s: unknown key; did you mean '%s'?", typed, meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xxxe", "e", "xyzxycode"})
    void aKeyWithMoreThanHalfItsLettersWrongGetsTheList(String typed) {
        assertThatThrownBy(() -> Fields.of(Map.of(typed, 1)).allowOnly("code", "modes"))
                .hasMessage("%s: unknown key; expected one of code, modes", typed);
    }
}
