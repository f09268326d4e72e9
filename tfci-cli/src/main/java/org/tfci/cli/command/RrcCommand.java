package org.tfci.cli.command;

import org.tfci.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code tfci rrc}, which only groups its subcommands. */
@Command(
        description =
                "Read a phone's RRC signalling: 'rrc show' for what each TFCI means, 'rrc timeline' for each change.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"%nExample:", "  tfci rrc show examples/voice-call.pcap --at 5"})
public final class RrcCommand {
    private RrcCommand() {}

    /** Creates the command. */
    public static CommandLine withSubcommands(Console console) {
        return new CommandLine(new RrcCommand())
                .addSubcommand("show", new ShowCommand(console))
                .addSubcommand("timeline", new TimelineCommand(console));
    }
}
