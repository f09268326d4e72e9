package org.tfci.cli.simulation;

import java.util.List;

/** The points of one experiment, by ascending Eb/N0. */
public record Curve(String code, Experiment experiment, List<ErrorRate> points) {
    /** Returns what the words went through. */
    public Air air() {
        return experiment.air();
    }

    @Override
    public String toString() {
        return code + ": " + experiment;
    }
}
