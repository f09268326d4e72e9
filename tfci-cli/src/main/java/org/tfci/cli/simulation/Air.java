package org.tfci.cli.simulation;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * What a word goes through: antipodal signalling over white Gaussian noise, with or without fading.
 *
 * @param fadingSlots the equal parts of a frame's bits that each get their own Rayleigh gain; 0 for no fading
 * @param frames how many frames carry the same word and are added up
 */
public record Air(int fadingSlots, int frames) {
    /** Returns the part of the frame in which a place lies. */
    int slot(int place, int places) {
        return place * Math.max(1, fadingSlots) / places;
    }

    /** Writes the soft values of a receiver that knows each slot's gain and weights by it, which is the best it can do. */
    void send(byte[] bits, double esN0, RandomGenerator random, float[] soft) {
        double deviation = Math.sqrt(0.5 / esN0);
        Arrays.fill(soft, 0);
        for (int frame = 0; frame < frames; frame++) {
            int slot = -1;
            double gain = 1;
            for (int place = 0; place < bits.length; place++) {
                if (fadingSlots > 0 && slot != slot(place, bits.length)) {
                    slot = slot(place, bits.length);
                    gain = Math.sqrt(random.nextExponential());
                }
                soft[place] += (float) (gain * (gain * (1 - 2 * bits[place]) + deviation * random.nextGaussian()));
            }
        }
    }

    @Override
    public String toString() {
        return (fadingSlots == 0 ? "white Gaussian noise" : "Rayleigh fading")
                + (frames > 1 ? ", " + frames + " frames combined" : "");
    }
}
