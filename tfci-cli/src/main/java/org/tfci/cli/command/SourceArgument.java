package org.tfci.cli.command;

import org.tfci.cli.console.Console;
import org.tfci.cli.source.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The argument that names a configuration. */
final class SourceArgument {
    static final String DESCRIPTION =
            "A YAML or JSON file, a pcap or pcapng capture, - for standard input, or a name from 'tfci builtins'.";

    @Parameters(index = "0", paramLabel = "SOURCE", description = DESCRIPTION)
    String name = "";

    @Mixin
    AtOption at = new AtOption();

    Source read(Console console) {
        return at.read(name, console);
    }
}
