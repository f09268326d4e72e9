package org.tfci.cli.command;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.tfci.cli.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code tfci completion}. */
@Command(
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {"%nExample:", "  source <(tfci completion)"})
public final class CompletionCommand implements Callable<Integer> {
    private final Console console;
    private final Supplier<CommandLine> wholeTool;

    /** Creates the command, given the tool with all of its commands. */
    public CompletionCommand(Console console, Supplier<CommandLine> wholeTool) {
        this.console = console;
        this.wholeTool = wholeTool;
    }

    @Override
    public Integer call() {
        console.out().print(AutoComplete.bash("tfci", wholeTool.get()));
        return Console.SUCCESS;
    }
}
