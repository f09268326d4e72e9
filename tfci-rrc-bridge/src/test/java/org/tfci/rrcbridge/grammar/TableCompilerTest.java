package org.tfci.rrcbridge.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.testing.Shared;

class TableCompilerTest {
    @Test
    void theShippedTableIsCurrent() throws IOException {
        String compiled = TableCompiler.compile(Shared.path("rrc/asn1"));

        try (InputStream shipped = Grammar.class.getResourceAsStream("ts25331.table")) {
            String table = new String(shipped.readAllBytes(), StandardCharsets.US_ASCII);
            assertThat(table.lines().toList().equals(compiled.lines().toList()))
                    .as("the table is current; docs/rrc-rules.md has the command that regenerates it")
                    .isTrue();
        }
    }

    @Test
    void writesEachLayoutOnce() {
        String table = compile("""
                Top ::= SEQUENCE { -- a comment -- seven INTEGER (7), -- another
                  slots SEQUENCE (SIZE (1..maxTS-1)) OF BOOLEAN OPTIONAL,
                  size ENUMERATED { small, large } DEFAULT large,
                  codes INTEGER (-2..maxTS-1) DEFAULT 1,
                  rest Rest }
                Rest ::= CHOICE { bit INTEGER (0..1), map BIT STRING { a(0), b(1) } (SIZE (2)),
                  held OCTET STRING (CONTAINING Top), time UTCTime, none NULL, later SEQUENCE {} }
                maxTS-1 INTEGER ::= 13""");

        assertThat(table.lines().filter(line -> !line.startsWith("#")))
                .containsExactly(
                        "I 7 7",
                        "I 0 1",
                        "L 1 13 1",
                        "E small large",
                        "I -2 13",
                        "T 1 2 2",
                        "T 8",
                        "T 7",
                        "S",
                        "C bit:1 map:5 held:6 time:7 none:8 later:8",
                        "@Top S seven:0 slots:2? size:3=1 codes:4=1 rest:9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Top ::= SEQUENCE { a NULL, ... }            | Top: expected a name, but found ...
            Top ::= ENUMERATED { a(3) }                 | Top: expected }, but found (
            Top ::= INTEGER                             | Top: expected (, but found END
            Top ::= SEQUENCE { a Top OPTIONAL }         | Top is not defined, or contains itself
            Top ::= OCTET STRING (SIZE (0..65536))      | Top: 0..65536 is empty or too wide
            """)
    void refusesWhatTheDecoderCouldNotFollow(String definition, String message) {
        assertThatThrownBy(() -> compile(definition)).hasMessageEndingWith(message);
    }

    private static String compile(String definitions) {
        return TableCompiler.compile(List.of("Test DEFINITIONS ::= BEGIN " + definitions + "\nEND"), List.of("Top"));
    }
}
