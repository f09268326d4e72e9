package org.tfci.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.tfci.field.ConfigurationException;
import org.tfci.field.Fields;
import org.tfci.field.Problem;
import org.tfci.link.Link;
import org.tfci.link.Providers;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.transport.Combination;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.Tfi;

/** What holds between a configuration and its link. */
record SetUpChecks(Providers providers, Link link) {
    List<DynamicTest> tests() {
        return List.of(
                dynamicTest("check finds no error in what opens", this::checkAgreesWithOpen),
                dynamicTest("the physical part reads back from its fields", this::fieldsReadBack),
                dynamicTest("an unknown key is refused by name", this::unknownKeyIsRefused),
                dynamicTest("formats lead back to the lowest TFCI that has them", this::formatsLeadToTheirTfci));
    }

    private void checkAgreesWithOpen() {
        assertEquals(
                List.of(),
                providers.check(link.cctrch()).stream().filter(Problem::isError).toList());
        assertTrue(providers.modes().contains(physical().mode()));
    }

    private void fieldsReadBack() {
        assertEquals(physical(), configure(Map.of()));
    }

    private void unknownKeyIsRefused() {
        assertEquals(
                "noSuchKey",
                assertThrows(ConfigurationException.class, () -> configure(Map.of("noSuchKey", 1)))
                        .place());
    }

    private void formatsLeadToTheirTfci() {
        CombinationSet set = link.cctrch().transport();
        for (Combination combination : set.combinations()) {
            int[] tfis = link.frame(combination.tfci().value()).segments().stream()
                    .mapToInt(segment -> segment.tfi().value())
                    .toArray();
            assertEquals(combination.ctfc(), set.ctfc(Tfi.listOf(tfis)));
            assertEquals(
                    set.combination(combination.ctfc()).orElseThrow().tfci().value(), link.tfci(tfis, 0));
        }
    }

    private PhysicalConfig configure(Map<String, ?> more) {
        Map<String, Object> fields = new HashMap<>(physical().fields());
        fields.putAll(more);
        Mode mode = physical().mode();
        return providers.modeProvider(mode).configure(mode, physical().role(), Fields.of(fields));
    }

    private PhysicalConfig physical() {
        return link.cctrch().physical().orElseThrow();
    }
}
