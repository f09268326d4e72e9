package org.tfci.link;

import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.tfci.plan.RateMatchPattern;

/** One round of a {@link WarmUp}: each of some patterns, matched and undone. */
final class RateMatchingDrill implements IntConsumer {
    private final RateMatchPattern[] patterns;

    // Each has an input, and from its middle on room for an output.
    private final byte[] bytes;
    private final float[] floats;
    private final int middle;

    private final byte[] bytesApart;
    private final float[] floatsApart;

    RateMatchingDrill(List<RateMatchPattern> patterns) {
        this.patterns = patterns.toArray(new RateMatchPattern[0]);
        middle = patterns.stream()
                .mapToInt(pattern -> Math.max(pattern.bitsIn(), pattern.bitsOut()))
                .max()
                .orElse(0);
        bytes = new byte[2 * middle];
        floats = new float[2 * middle];
        bytesApart = new byte[middle];
        floatsApart = new float[middle];
        new Random(1).nextBytes(bytes);
    }

    /** A host may keep both sides in one array, which is a branch of its own. */
    @Override
    public void accept(int round) {
        boolean apart = round % 8 != 0;
        int at = apart ? 0 : middle;
        for (RateMatchPattern pattern : patterns) {
            pattern.apply(bytes, 0, apart ? bytesApart : bytes, at);
            pattern.undo(bytes, 0, apart ? bytesApart : bytes, at);
            pattern.undo(floats, 0, apart ? floatsApart : floats, at);
        }
    }
}
