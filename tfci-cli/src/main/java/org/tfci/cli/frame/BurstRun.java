package org.tfci.cli.frame;

import java.util.ArrayList;
import java.util.List;
import org.tfci.burst.Burst;

/** Bursts that differ only in their code, which counts up by one, so that they can be shown as one. */
public record BurstRun(Burst first, Burst last) {
    /** Cuts bursts into runs. */
    public static List<BurstRun> of(List<Burst> bursts) {
        List<BurstRun> runs = new ArrayList<>();
        for (Burst burst : bursts) {
            boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).isContinuedBy(burst);
            runs.add(new BurstRun(continues ? runs.remove(runs.size() - 1).first : burst, burst));
        }
        return runs;
    }

    /** Returns the codes, such as {@code 16/2 to 16/5}. */
    public String codes() {
        return first.dataCode() + (last.equals(first) ? "" : " to " + last.dataCode());
    }

    private boolean isContinuedBy(Burst next) {
        return next.timeslot() == last.timeslot()
                && next.subframe().equals(last.subframe())
                && next.slotFormat() == last.slotFormat()
                && next.midamble().equals(last.midamble())
                && next.dataCode().code() == last.dataCode().code() + 1;
    }
}
