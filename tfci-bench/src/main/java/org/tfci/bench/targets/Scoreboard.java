package org.tfci.bench.targets;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints each target as soon as it is measured, and counts those that are met. A figure of NaN meets none. */
final class Scoreboard {
    private final PrintStream out;
    private int targets;
    private int met;

    Scoreboard(PrintStream out) {
        this.out = out;
    }

    void atLeast(String name, double least, double measured, String unit, Object detail) {
        judge(measured >= least, name, ">= " + figure(least, unit), figure(measured, unit), detail);
    }

    void atMost(String name, double most, double measured, String unit, Object detail) {
        judge(measured <= most, name, "<= " + figure(most, unit), figure(measured, unit), detail);
    }

    /** Prints a figure that has no target of its own. */
    void report(String name, String text) {
        out.printf(Locale.ROOT, "%-5s  %-54s %s%n", "", name, text);
    }

    /** Prints the last line, and returns whether every target is met. */
    boolean finish() {
        out.println(met + " of " + targets + " targets met");
        return met == targets;
    }

    private void judge(boolean isMet, String name, String target, String measured, Object detail) {
        targets++;
        met += isMet ? 1 : 0;
        out.printf(
                Locale.ROOT,
                "%-5s  %-54s %9s  target %-10s %s%n",
                isMet ? "met" : "SHORT",
                name,
                measured,
                target,
                detail);
    }

    private static String figure(double value, String unit) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                                .round(new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString()
                        + unit
                : "unknown";
    }
}
