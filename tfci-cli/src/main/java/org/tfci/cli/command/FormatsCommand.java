package org.tfci.cli.command;

import java.util.concurrent.Callable;
import org.tfci.cli.console.Console;
import org.tfci.cli.report.FormatTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tfci formats}. */
@Command(
        description = "Print a table of slot formats.",
        footer = {"%nExample:", "  tfci formats fdd-dl"})
public final class FormatsCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "TABLE",
            description = "fdd-ul (the DPCCH), fdd-ul-data, fdd-dl, fdd-sccpch, fdd-prach,"
                    + " tdd384-dl, tdd384-ul, tdd128-dl, tdd128-ul or tdd128-8psk.")
    FormatTable table = FormatTable.FDD_UL;

    @Option(names = "--csv", description = "Print comma-separated values.")
    boolean csv;

    /** Creates the command. */
    public FormatsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (csv) {
            table.table().printCsv(console.out());
        } else {
            table.table().print(console.out());
        }
        return Console.SUCCESS;
    }
}
