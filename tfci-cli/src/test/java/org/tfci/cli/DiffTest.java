package org.tfci.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    private static final String PHYSICAL = "physical: {mode: fdd, minSpreadingFactor: 64}";
    private static final String VOICE = """
            {id: 1, ttiMs: 20, coding: conv-1/3, crcBits: 16, rateMatchingAttribute: 256, \
            formats: [{blocks: 0, blockBits: 244}, {blocks: 1, blockBits: 244}]}""";
    private static final String SIGNALLING = VOICE.replace("id: 1", "id: 2").replace("244", "100");
    private static final String FILE = uplink(VOICE + ", " + SIGNALLING, "{tfi: [0, 0]}, {tfi: [1, 0]}");

    @TempDir
    Path folder;

    private static String uplink(String channels, String combinations) {
        return "uplink: {" + PHYSICAL + ", channels: [" + channels + "], combinations: [" + combinations + "]}\n";
    }

    private Outcome diff(String first, String second, String options) throws IOException {
        return Outcome.withInput(second, "diff " + options, Files.writeString(folder.resolve("first"), first), "-");
    }

    private List<String> differences(String first, String second) throws IOException {
        Outcome outcome = diff(first, second, "");
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        return outcome.out().lines().skip(2).toList();
    }

    @Test
    void theOrderAndSpellingOfAFileMakeNoDifference() throws IOException {
        String other = uplink(SIGNALLING + ", " + VOICE, "{tfci: 1, tfi: [0, 1]}, {tfci: 0, ctfc: 0}");

        assertThat(diff(FILE, other, "")).isEqualTo(new Outcome(0, "", "tfci: no differences\n"));
    }

    @Test
    void namesEachFieldThatChanged() throws IOException {
        String other = uplink(VOICE.replace("244}]", "81}]") + ", " + SIGNALLING, "{ctfc: 0}, {ctfc: 2}, {ctfc: 3}")
                .replace("Factor: 64", "Factor: 32");

        assertThat(differences(FILE, other))
                .containsExactly(
                        "~ uplink.physical.minSpreadingFactor: 64 -> 32",
                        "~ uplink.DCH 1.formats: [0x244, 1x244] -> [0x244, 1x81]",
                        "~ uplink.TFCI 1.ctfc: 1 -> 2",
                        "~ uplink.TFCI 1.tfi: [1, 0] -> [0, 1]",
                        "~ uplink.allowedTfcis: [0, 1] -> [0, 1, 2]",
                        "+ uplink.TFCI 2: {ctfc: 3, tfi: [1, 1]}");
        assertThat(diff(FILE, other, "--json").out()).contains("\"first\": null", "\"second\": \"32\"");
    }

    @Test
    void tellsUnknownFromAbsent() throws IOException {
        assertThat(differences(FILE, FILE + "downlink: null")).containsExactly("+ downlink: unknown");
        assertThat(differences(FILE, "uplink: null"))
                .startsWith("+ uplink: unknown")
                .contains("- uplink.TFCI 1: {ctfc: 1, tfi: [1, 0]}");
    }

    @Test
    void refusesWhatCannotBeCompared() {
        assertThat(Outcome.of("diff - -").refusal()).isEqualTo("the two sources cannot both be standard input");
        assertThat(Outcome.of("diff voice voice --at 3").refusal())
                .isEqualTo("--at needs a capture for each of its numbers");
    }
}
