package org.tfci.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.IntMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tfci.cli.code.CodeName;
import org.tfci.cli.code.TextCode;
import org.tfci.cli.console.Console;
import org.tfci.cli.console.Input;
import org.tfci.cli.console.Output;
import org.tfci.cli.console.Progress;
import org.tfci.cli.picture.CurvePlot;
import org.tfci.cli.report.SimulationReport;
import org.tfci.cli.simulation.Air;
import org.tfci.cli.simulation.Curve;
import org.tfci.cli.simulation.Experiment;
import org.tfci.cli.simulation.Levels;
import org.tfci.fdd.FddSlotFormat;
import org.tfci.physical.Edition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tfci simulate}. */
@Command(
        description = "Measure the word error rate against Eb/N0, with 95%% intervals and the union bound.",
        footer = {"%nExample:", "  tfci simulate --code fdd --sent-bits 30 --ebn0 0:5:1 --svg curve.svg"})
public final class SimulateCommand implements Callable<Integer> {
    private static final int MAX_SENT_BITS = 1024;
    private static final int MAX_COMBINED = 8;
    private static final long MAX_FRAMES = 1_000_000_000_000L;

    private final Console console;

    @Option(
            names = "--code",
            required = true,
            split = ",",
            paramLabel = "CODE",
            description = CodeOptions.CODES + " Several give a curve each.")
    List<CodeName> codes = new ArrayList<>();

    @Option(names = "--edition", paramLabel = "EDITION", description = CodeOptions.EDITIONS)
    Edition edition = Edition.PUBLISHED;

    @Mixin
    CandidatesOption candidates = new CandidatesOption();

    @Option(
            names = "--sent-bits",
            paramLabel = "N",
            description = "Cut the word short or repeat it: an FDD frame sends 30 or 120. The default is the word.")
    @Nullable
    Integer sentBits;

    @Option(
            names = "--ebn0",
            required = true,
            paramLabel = "FROM:TO:STEP",
            description = "Each frame's energy per information bit over the noise, in dB.")
    String levels = "";

    @Option(names = "--frames", paramLabel = "N", description = "Decisions at each level. The default is 100000.")
    long frames = 100_000;

    @Option(names = "--fading", description = "Give each slot its own flat Rayleigh gain, which the receiver knows.")
    boolean fading;

    @Option(
            names = "--slots",
            paramLabel = "N",
            description = "With --fading: the slots that the bits are spread over."
                    + " The default is 15 in FDD, and one for each copy of the word in TDD.")
    @Nullable
    Integer slots;

    @Option(names = "--combine", paramLabel = "N", description = "Add up N frames, at most 8, for each decision.")
    int combined = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of words and noise. The default is 1.")
    long seed = 1;

    @Option(names = "--csv", description = "Print comma-separated values.")
    boolean csv;

    @Option(names = "--svg", paramLabel = "FILE", description = "Also write a plot; - prints it in place of the table.")
    @Nullable
    String svg;

    /** Creates the command. */
    public SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        checkArgument(frames >= 1 && frames <= MAX_FRAMES, "--frames must be in 1..10^12, but was %s", frames);
        checkArgument(combined >= 1 && combined <= MAX_COMBINED, "--combine must be in 1..8, but was %s", combined);
        checkArgument(
                sentBits == null || (sentBits >= 2 && sentBits <= MAX_SENT_BITS),
                "--sent-bits must be in 2..1024, but was %s",
                sentBits);
        checkArgument(!codes.isEmpty(), "--code needs at least one code");
        checkArgument(slots == null || fading, "--slots needs --fading");
        List<BigDecimal> dbs = Levels.parse(levels);
        List<Experiment> experiments = codes.stream().map(this::experiment).toList();
        Optional<Output> plot = Optional.ofNullable(svg).map(file -> new Output(file, console));

        List<Curve> curves = new ArrayList<>();
        try (Progress progress = new Progress(console, "Simulating", frames * dbs.size() * codes.size())) {
            for (Experiment experiment : experiments) {
                curves.add(new Curve(
                        codes.get(curves.size()).toString(),
                        experiment,
                        dbs.stream()
                                .map(db -> experiment.measure(db, frames, seed, progress::advance))
                                .toList()));
            }
        }
        if (!Input.STANDARD.equals(svg)) {
            new SimulationReport(curves).print(console.out(), csv);
        }
        plot.ifPresent(file -> file.write(CurvePlot.svg(curves)));
        return Console.SUCCESS;
    }

    private Experiment experiment(CodeName name) {
        TextCode code = name.code(edition);
        int length = code.wholeWord().places();
        int places = Objects.requireNonNullElse(sentBits, length);
        checkArgument(
                slots == null || (slots >= 1 && slots <= places),
                "--slots must be in 1..%s, but was %s",
                places,
                slots);
        int usualSlots = name.isTdd()
                ? IntMath.divide(places, length, RoundingMode.CEILING)
                : Math.min(places, FddSlotFormat.SLOTS_PER_FRAME);
        return new Experiment(
                code,
                candidates.of(code),
                places,
                new Air(fading ? Objects.requireNonNullElse(slots, usualSlots) : 0, combined));
    }
}
