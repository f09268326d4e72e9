package org.tfci.cli.loopback;

import java.util.Arrays;
import java.util.List;
import org.tfci.burst.Burst;
import org.tfci.burst.BurstField;
import org.tfci.burst.Modulator;

/** Carries a TDD frame's TFCI as the air does: in the bursts that its combination sends, on the real constellation. */
final class BurstChannel {
    private final Modulator modulator;
    private final NoisyChannel air;
    private final float[] symbols;

    BurstChannel(Modulator modulator, NoisyChannel air, int places) {
        this.modulator = modulator;
        this.air = air;
        symbols = new float[places];
    }

    /** Sends a TFCI field. A timeslot that stays silent arrives as zeros, and the copies that are sent share its energy. */
    void send(List<Burst> bursts, byte[] field, float[] soft, int places) {
        Arrays.fill(soft, 0, places, 0);
        int sent = bursts.stream()
                .mapToInt(burst -> burst.bits(BurstField.Kind.TFCI))
                .sum();
        for (Burst burst : bursts) {
            for (BurstField part : burst.fields()) {
                if (part.kind() == BurstField.Kind.TFCI) {
                    int count = part.bits() / modulator.bitsPerSymbol();
                    modulator.modulate(field, part.source(), count, symbols, 0);
                    air.addNoise(symbols, 2 * count, (double) modulator.bitsPerSymbol() * places / sent);
                    modulator.demodulate(symbols, 0, count, 1, soft, part.source());
                }
            }
        }
    }
}
