package org.tfci.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;
import org.tfci.cli.console.Console;
import org.tfci.cli.source.Source;
import picocli.CommandLine.Option;

/** The option that picks a moment of a capture. */
final class AtOption {
    static final String DEFAULT = " The default is the last state with the most dedicated channels.";

    @Option(names = "--at", paramLabel = "N", description = "Take a capture's state after packet N." + DEFAULT)
    @Nullable
    Long packet;

    /** Returns a packet's number, if there is one, once it is checked. */
    static @Nullable Long checked(@Nullable Long packet) {
        checkArgument(packet == null || packet > 0, "--at counts from 1, but was %s", packet);
        return packet;
    }

    Source read(String name, Console console) {
        return check(Source.read(name, checked(packet), console));
    }

    /** Refuses the option for a source that has no packets. */
    Source check(Source source) {
        checkArgument(packet == null || source.isCapture(), "--at needs a capture, and %s is none", source.name());
        return source;
    }
}
