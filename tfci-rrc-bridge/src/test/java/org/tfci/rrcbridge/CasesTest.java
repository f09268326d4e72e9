package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfci.link.Providers;
import org.tfci.rrc.Change;
import org.tfci.rrc.Change.Outcome;
import org.tfci.rrc.RrcException;
import org.tfci.rrc.RrcSession;
import org.tfci.testing.Shared;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The captures in the shared folder, whose expected results were computed with pycrate. */
class CasesTest {
    private static final YAMLMapper JSON = new YAMLMapper();

    private final RrcSession session = Providers.load().newRrcSession();

    @ParameterizedTest
    @MethodSource("org.tfci.rrcbridge.Packet#cases")
    void matchesAtEveryStatedPacket(String name) throws IOException {
        Path folder = Shared.path("rrc/cases/" + name);
        List<Integer> undecodable = new ArrayList<>();
        int matched = 0;
        for (Map.Entry<Integer, Packet> packet : Packet.read(name).entrySet()) {
            try {
                Change change = packet.getValue().applyTo(session);
                assertThat(change.outcome())
                        .as("packet %s", packet.getKey())
                        .isNotIn(Outcome.REQUEST_MISSING, Outcome.UNKNOWN_RELEASE);
            } catch (RrcException e) {
                undecodable.add(packet.getKey());
            }
            Path stated = folder.resolve("at-" + packet.getKey() + ".json");
            if (Files.exists(stated)) {
                Expected.assertMatches(session.configuration(), JSON.readTree(stated));
                matched++;
            }
        }

        Expected.assertMatches(session.configuration(), JSON.readTree(folder.resolve("expected.json")));
        assertThat(undecodable).isEqualTo(name.endsWith("truncated") ? List.of(4, 5) : List.of());
        assertThat(folder.toFile().list((parent, file) -> file.startsWith("at-")))
                .hasSize(matched);
    }

    @Test
    void tellsWhatBecameOfEachMessage() throws IOException {
        List<String> changes = Packet.read("constructed/failure-and-repeat").values().stream()
                .map(packet -> packet.applyTo(session))
                .map(change -> change.message() + " " + change.outcome())
                .toList();

        assertThat(changes)
                .containsExactly(
                        "RRCConnectionRequest APPLIED",
                        "RRCConnectionSetup APPLIED",
                        "RRCConnectionSetupComplete CONFIRMED",
                        "RadioBearerSetup APPLIED",
                        "RadioBearerSetupComplete CONFIRMED",
                        "TransportChannelReconfiguration APPLIED",
                        "TransportChannelReconfiguration REPEAT",
                        "TransportChannelReconfigurationComplete CONFIRMED",
                        "RadioBearerRelease APPLIED",
                        "RadioBearerReleaseFailure ROLLED_BACK");
    }

    @Test
    void ignoresOtherPhonesInARealCall() throws IOException {
        Map<Integer, Packet> packets = Packet.read("real/speech-call-r8");

        assertThat(packets.keySet().stream()
                        .filter(number -> packets.get(number).applyTo(session).outcome() == Outcome.OTHER_PHONE))
                .containsExactly(15, 18);
    }
}
