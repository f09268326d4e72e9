package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.config.Split;
import org.tfci.physical.GapPattern;
import org.tfci.physical.PuncturingLimit;
import org.tfci.physical.Role;
import org.tfci.transport.Combination;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.GainFactors;
import org.tfci.transport.Tfi;
import org.tfci.transport.TransportChannel;
import org.tfci.transport.TransportFormat;
import tools.jackson.databind.JsonNode;

/** Holds a configuration against a case's JSON: every field there must match, and no direction may be added. */
final class Expected {
    private Expected() {}

    static void assertMatches(Configuration actual, JsonNode json) {
        assertThat(actual.state().map(Object::toString).orElse("null")).isEqualTo(text(json.get("state")));
        for (Role role : List.of(Role.UPLINK, Role.DOWNLINK)) {
            JsonNode direction = json.path(role.toString());
            assertThat(actual.isUnknown(role)).as("%s is unknown", role).isEqualTo(direction.isNull());
            assertThat(actual.cctrchs(role)).as("%s", role).hasSize(direction.isObject() ? 1 : 0);
            actual.cctrchs(role).forEach(cctrch -> match(role.toString(), direction, cctrch));
        }
        for (Role role : List.of(Role.PRACH, Role.SCCPCH)) {
            JsonNode list = json.path("common").path(role.toString());
            assertThat(actual.cctrchs(role)).as("%s", role).hasSize(list.size());
            if (list.isArray()) {
                match(role.toString(), list, actual.cctrchs(role));
            }
        }
        if (json.has("compressedMode")) {
            match("compressedMode", json.get("compressedMode"), actual.gapPatterns());
        } else {
            assertThat(actual.gapPatterns()).noneMatch(GapPattern::active);
        }
    }

    private static void match(String path, JsonNode expected, Object value) {
        Object actual = value instanceof Optional<?> optional
                ? optional.orElse(null)
                : value instanceof OptionalInt optional ? (optional.isPresent() ? optional.getAsInt() : null) : value;
        if (expected.isObject()) {
            assertThat(actual).as(path).isNotNull();
            expected.properties()
                    .forEach(field ->
                            match(path + "." + field.getKey(), field.getValue(), field(actual, field.getKey())));
            assertNothingAdded(path, expected, actual);
        } else if (expected.isArray()) {
            List<?> items = (List<?>) actual;
            assertThat(items).as(path).hasSize(expected.size());
            for (int i = 0; i < items.size(); i++) {
                match(path + "[" + i + "]", expected.get(i), items.get(i));
            }
        } else {
            assertThat(String.valueOf(actual)).as(path).isEqualTo(text(expected));
        }
    }

    /** Checks the fields that a file leaves out where they have their usual value. */
    private static void assertNothingAdded(String path, JsonNode expected, Object actual) {
        if (actual instanceof Cctrch cctrch) {
            assertThat(cctrch.split().isPresent()).as("%s.split", path).isEqualTo(expected.has("split"));
            assertThat(cctrch.transport().channelsComplete())
                    .as("%s.channelsComplete", path)
                    .isEqualTo(!expected.has("channelsComplete"));
        } else if (actual instanceof Entry entry) {
            assertThat(entry.combination().gain().isPresent())
                    .as("%s.gain", path)
                    .isEqualTo(expected.has("gain"));
        }
    }

    private static String text(JsonNode scalar) {
        return scalar.isNull() ? "null" : scalar.asString();
    }

    /** Returns a field by its name in a file. Most are read by the method of that name. */
    private static Object field(Object owner, String key) {
        if (owner instanceof Cctrch cctrch && !key.equals("physical") && !key.equals("split")) {
            return field(cctrch.transport(), key);
        } else if (owner instanceof Split split && !key.equals("type") && !key.equals("field2Bits")) {
            return field(split.dsch(), key);
        } else if (owner instanceof Entry entry) {
            return key.equals("tfi") ? entry.set().tfis(entry.combination().ctfc()) : field(entry.combination(), key);
        } else if (owner instanceof CombinationSet set && key.equals("combinations")) {
            return set.combinationsKnown()
                    ? set.combinations().stream()
                            .map(each -> new Entry(set, each))
                            .toList()
                    : null;
        }
        return switch (key) {
            case "allowedTfcis" ->
                ((CombinationSet) owner).allowed().stream().boxed().toList();
            case "ttiMs" ->
                (owner instanceof TransportChannel channel
                                ? channel.tti(new Tfi(0))
                                : ((TransportFormat) owner).tti().orElseThrow())
                        .millis();
            case "dynamicTti" -> ((TransportChannel) owner).hasDynamicTti();
            case "blockBits" -> ((TransportFormat) owner).hasBlockBits() ? call(owner, key) : null;
            case "computedFrom" -> ((GainFactors.Computed) owner).reference();
            case "puncturingLimit" -> ((PuncturingLimit) call(owner, key)).percent() / 100.0;
            default -> call(owner, key);
        };
    }

    private static Object call(Object owner, String method) {
        try {
            return owner.getClass().getMethod(method).invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(owner + " has no " + method, e);
        }
    }

    private record Entry(CombinationSet set, Combination combination) {}
}
