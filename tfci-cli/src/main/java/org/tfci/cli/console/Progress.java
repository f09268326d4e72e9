package org.tfci.cli.console;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It shows only on a terminal, and only once the work has taken a second. */
public final class Progress implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final int WIDTH = Math.max(20, Math.min(80, Integer.getInteger("org.tfci.columns", 80)) - 1);
    private static final int UPDATE_MILLIS = 200;
    private static final long MILLION = 1_000_000;

    private final Console console;
    private final String task;
    private final long total;
    private final long start = System.nanoTime();
    private long done;
    private boolean closed;
    private @Nullable ProgressBar bar;

    /** Starts the clock for so many steps. */
    public Progress(Console console, String task, long total) {
        this.console = console;
        this.task = task;
        this.total = total;
    }

    /** Counts steps as done. Any thread may call this. */
    public synchronized void advance(long steps) {
        done += steps;
        if (bar == null && console.isTerminal() && System.nanoTime() - start > PATIENCE.toNanos()) {
            // Ctrl-C must not leave the bar in front of the prompt.
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            ProgressBarBuilder builder = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(UPDATE_MILLIS)
                    .startsFrom(0, PATIENCE)
                    .setConsumer(new DelegatingProgressBarConsumer(console::showStatus, WIDTH));
            bar = (total >= 10 * MILLION ? builder.setUnit("M", MILLION) : builder).build();
        }
        if (bar != null) {
            bar.stepTo(Math.min(done, total));
        }
    }

    /** Takes the bar off the screen. */
    @Override
    public synchronized void close() {
        if (bar != null && !closed) {
            closed = true;
            bar.close();
            console.showStatus("");
        }
    }
}
