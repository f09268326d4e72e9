package org.tfci.cli.command;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tfci.cli.code.TfciText;
import org.tfci.cli.console.Console;
import org.tfci.cli.console.Input;
import org.tfci.cli.console.Output;
import org.tfci.cli.picture.FramePicture;
import org.tfci.cli.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tfci draw}. */
@Command(
        description = "Draw a frame's slots or bursts to scale, with the TFCI bits in place, as SVG.",
        footer = {"%nExample:", "  tfci draw voice --link downlink 2 > frame.svg"})
public final class DrawCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    SourceArgument argument = new SourceArgument();

    @Mixin
    LinkOption link = new LinkOption();

    @Mixin
    GapOption gap = new GapOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write this file in place of standard output.")
    @Nullable
    String output;

    @Parameters(index = "1", paramLabel = "TFCI", description = "A split TFCI is written DCH:DSCH.")
    TfciText tfci = new TfciText(0, null);

    /** Creates the command. */
    public DrawCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Output picture = new Output(Objects.requireNonNullElse(output, Input.STANDARD), console);
        Source source = argument.read(console);
        picture.write(FramePicture.svg(
                link.frame(source, gap, tfci, console), source.name() + ": " + link.name + ", TFCI " + tfci));
        return Console.SUCCESS;
    }
}
