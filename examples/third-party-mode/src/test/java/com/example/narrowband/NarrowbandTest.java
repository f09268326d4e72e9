package com.example.narrowband;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tfci.contract.ModeContract;
import org.tfci.field.ConfigurationException;
import org.tfci.link.Link;
import tools.jackson.core.type.TypeReference;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Inherits the contract tests. They cannot know this mode's own figures, so those are tested here. */
class NarrowbandTest extends ModeContract {
    private final Map<String, Object> telemetry =
            YAMLMapper.shared().readValue(Path.of("telemetry.yaml"), new TypeReference<>() {});
    private final Link link =
            providers().open(providers().read(telemetry).uplink().orElseThrow());

    @Override
    protected Map<String, Map<String, ?>> configurations() {
        return Map.of("telemetry", telemetry);
    }

    @Test
    void sendsTheCodeWordTwice() {
        byte[] field = new byte[32];
        link.newTransmitter().writeTfci(3, field, 0);

        assertEquals(
                "0110011001100110".repeat(2),
                IntStream.range(0, 32).mapToObj(k -> "" + field[k]).reduce("", String::concat));
    }

    @Test
    void takesTheFewestCarriers() {
        // A frame has 0, 180 or 348 bits of DCH 1, and 0 or 28 of DCH 2, which weigh 256/200 times as much.
        // 80 % of the sums is 0, 144, 278, 29, 173 and 307.
        assertArrayEquals(
                new int[] {0, 200, 300, 100, 200, 400},
                IntStream.range(0, 6).map(tfci -> link.frame(tfci).nData()).toArray());
    }

    @Test
    void aBadValueIsRefusedWithItsPlace() throws IOException {
        String text = Files.readString(Path.of("telemetry.yaml")).replace("carriers: 4", "carriers: 9");
        Map<String, Object> file = YAMLMapper.shared().readValue(text, new TypeReference<>() {});

        assertEquals(
                "uplink.physical.carriers",
                assertThrows(ConfigurationException.class, () -> providers().read(file))
                        .place());
    }
}
