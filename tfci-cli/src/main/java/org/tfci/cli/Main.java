package org.tfci.cli;

import com.google.common.collect.ImmutableMap;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.tfci.cli.command.BuiltInsCommand;
import org.tfci.cli.command.CheckCommand;
import org.tfci.cli.command.DecodeCommand;
import org.tfci.cli.command.DetectCommand;
import org.tfci.cli.command.DiffCommand;
import org.tfci.cli.command.EncodeCommand;
import org.tfci.cli.command.FormatsCommand;
import org.tfci.cli.command.LookupCommand;
import org.tfci.cli.command.MapCommand;
import org.tfci.cli.command.OptionTypes;
import org.tfci.cli.command.PatternCommand;
import org.tfci.cli.command.PlanCommand;
import org.tfci.cli.command.ProvidersCommand;
import org.tfci.cli.command.RrcCommand;
import org.tfci.cli.command.RunCommand;
import org.tfci.cli.console.BadInputException;
import org.tfci.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code tfci} tool. */
@Command(
        name = "tfci",
        description = "UMTS transport format combinations: TFCI coding, frame sizes and rate matching.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"%nExample:", "  tfci run", "%nEach command has its own --help."})
public final class Main {
    private static final ImmutableMap<String, Function<Console, Object>> COMMANDS =
            ImmutableMap.<String, Function<Console, Object>>builder()
                    .put("run", RunCommand::new)
                    .put("plan", PlanCommand::new)
                    .put("check", CheckCommand::new)
                    .put("lookup", LookupCommand::new)
                    .put("rrc", RrcCommand::withSubcommands)
                    .put("diff", DiffCommand::new)
                    .put("encode", EncodeCommand::new)
                    .put("decode", DecodeCommand::new)
                    .put("detect", DetectCommand::new)
                    .put("map", MapCommand::new)
                    .put("pattern", PatternCommand::new)
                    .put("formats", FormatsCommand::new)
                    .put("builtins", BuiltInsCommand::new)
                    .put("providers", ProvidersCommand::new)
                    .buildOrThrow();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command, and exits with 0 for success, 1 if a check found problems, or 2 for bad usage or input. */
    public static void main(String[] args) {
        System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }

    static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        Console console = new Console(in, out, err);
        CommandLine tool = new CommandLine(new Main());
        CommandSpec spec = tool.getCommandSpec();
        spec.version("tfci "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        // Describing a command to picocli is most of the start-up time, so leave out those that were not called.
        boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                tool.addSubcommand(name, command.apply(console));
            }
        });
        tool.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, arguments) -> badUsage(e, console))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, console));
        OptionTypes.register(tool);
        return console.finish(tool.execute(args));
    }

    private static int badUsage(ParameterException e, Console console) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        if (!command.subcommands().isEmpty()
                && e instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            console.warn("unknown command '" + unmatched.getUnmatched().get(0) + "'");
            Set<String> names = command.parent() == null
                    ? COMMANDS.keySet()
                    : command.subcommands().keySet();
            console.err().println("The commands are " + String.join(", ", names) + ".");
        } else {
            console.warn(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
            console.err().println("See '" + command.qualifiedName() + " --help'.");
        }
        return Console.BAD_INPUT;
    }

    /** The library refuses bad input with these two exceptions. Anything else is a fault of ours, and shows in full. */
    private static int failure(Exception e, Console console) throws Exception {
        if (e instanceof BadInputException
                || e instanceof IllegalArgumentException
                || e instanceof IllegalStateException) {
            console.warn(String.valueOf(e.getMessage()));
            return Console.BAD_INPUT;
        }
        throw e;
    }
}
