package org.tfci.cli.change;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.config.RrcState;
import org.tfci.physical.GapPattern;
import org.tfci.physical.Role;
import org.tfci.transport.CombinationSet;
import org.tfci.transport.TransportChannel;

/** Says in a few words which parts of a configuration have changed. */
public final class Summary {
    private static final CombinationSet NO_CHANNELS = CombinationSet.builder().build();

    private Summary() {}

    /** Returns a phrase for the state, for each link and for each gap pattern that changed. */
    public static List<String> of(Configuration before, Configuration after) {
        List<String> phrases = new ArrayList<>();
        if (!before.state().equals(after.state())) {
            phrases.add("state " + after.state().map(RrcState::toString).orElse("unknown"));
        }
        for (Role role : Role.values()) {
            List<String> changes = role.isDedicated() ? dedicated(role, before, after) : common(role, before, after);
            if (!changes.isEmpty()) {
                phrases.add(role + ": " + String.join(", ", changes));
            }
        }
        for (GapPattern pattern : after.gapPatterns()) {
            if (!before.gapPatterns().contains(pattern)) {
                phrases.add(pattern + " " + status(pattern));
            }
        }
        for (GapPattern pattern : before.gapPatterns()) {
            if (after.gapPatterns().stream().noneMatch(other -> other.id() == pattern.id())) {
                phrases.add(pattern + " removed");
            }
        }
        return phrases;
    }

    /** Returns whether a pattern runs, and from when. */
    public static String status(GapPattern pattern) {
        if (!pattern.active()) {
            return "inactive";
        }
        return pattern.startCfn().isPresent()
                ? "active from CFN " + pattern.startCfn().getAsInt()
                : "active";
    }

    private static List<String> common(Role role, Configuration before, Configuration after) {
        return before.cctrchs(role).equals(after.cctrchs(role)) && before.isUnknown(role) == after.isUnknown(role)
                ? List.of()
                : List.of(
                        after.isUnknown(role) ? "unknown" : after.cctrchs(role).size() + " listed");
    }

    private static List<String> dedicated(Role role, Configuration before, Configuration after) {
        Optional<Cctrch> old = Optional.ofNullable(Iterables.getFirst(before.cctrchs(role), null));
        if (after.cctrchs(role).isEmpty()) {
            if (after.isUnknown(role)) {
                return before.isUnknown(role) ? List.of() : List.of("unknown");
            }
            return old.isPresent() ? List.of("no DCH") : List.of();
        }
        Cctrch now = after.cctrchs(role).get(0);
        List<String> changes = transport(old.map(Cctrch::transport).orElse(NO_CHANNELS), now.transport());
        if (!old.map(Cctrch::physical).equals(Optional.of(now.physical()))) {
            changes.add(now.physical().isPresent() ? "physical" : "physical unknown");
        }
        if (!old.flatMap(Cctrch::split).equals(now.split())) {
            changes.add(now.split().map(split -> split.type() + " split").orElse("no split"));
        }
        return changes;
    }

    private static List<String> transport(CombinationSet before, CombinationSet after) {
        List<String> changes = new ArrayList<>();
        for (TransportChannel channel : after.channels()) {
            if (!before.channels().contains(channel)) {
                changes.add((has(before, channel) ? "~" : "+") + channel);
            }
        }
        for (TransportChannel channel : before.channels()) {
            if (!has(after, channel)) {
                changes.add("-" + channel);
            }
        }
        if (before.channelsComplete() != after.channelsComplete()) {
            changes.add(after.channelsComplete() ? "all channels known" : "channels incomplete");
        }
        if (before.combinationsKnown() != after.combinationsKnown()
                || !before.combinations().equals(after.combinations())) {
            changes.add(
                    after.combinationsKnown() ? after.combinations().size() + " combinations" : "combinations unknown");
        }
        boolean restricted = !after.allowed().equals(after.tfcis());
        if (restricted && !after.allowed().equals(before.allowed())) {
            changes.add(
                    "only TFCI " + Joiner.on(' ').join(after.allowed().stream().iterator()) + " allowed");
        } else if (!restricted && !before.allowed().equals(before.tfcis())) {
            changes.add("all TFCIs allowed");
        }
        return changes;
    }

    private static boolean has(CombinationSet set, TransportChannel channel) {
        return Iterables.any(set.channels(), other -> other.type() == channel.type() && other.id() == channel.id());
    }
}
