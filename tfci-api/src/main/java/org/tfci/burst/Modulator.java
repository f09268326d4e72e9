package org.tfci.burst;

import org.tfci.code.Bits;

/**
 * The mapping between bits and complex symbols of unit energy (TS 25.223 5.2). A host gets a TDD link's by {@code
 * link.extension(Modulator.class)}. Symbols lie in a {@code float} array as I, Q, I, Q, and so on.
 *
 * <p>Implementations are immutable, and allocate nothing. They throw {@link IndexOutOfBoundsException} before they write
 * if a range leaves its array.
 */
public interface Modulator {
    /** Returns the number of bits in a symbol. */
    int bitsPerSymbol();

    /** Maps hard bits, first sent first, to symbols. A symbol with a {@link Bits#DTX} among its bits is 0. */
    void modulate(byte[] bits, int bitOffset, int symbols, float[] iq, int iqOffset);

    /**
     * Turns received symbols into soft values: max-log likelihood ratios, where positive means 0. NaN counts as zero,
     * and an infinity as the largest finite value.
     *
     * @param n0 the noise's power, I and Q together. It only scales the result, so any positive constant does for
     *     detection on symbols of one quality
     * @throws IllegalArgumentException if {@code n0} is not positive, or the two ranges overlap
     */
    void demodulate(float[] iq, int iqOffset, int symbols, double n0, float[] soft, int softOffset);
}
