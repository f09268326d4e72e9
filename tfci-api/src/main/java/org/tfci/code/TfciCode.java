package org.tfci.code;

import java.util.List;
import org.tfci.transport.TfciSet;

/**
 * A block code for the TFCI (TS 25.212 4.3.3, TS 25.222 4.3.1). Implementations are immutable and safe for concurrent
 * use.
 */
public interface TfciCode {
    /** Returns the number of bits in a code word, at most 64. */
    int length();

    /** Returns the number of code words. The code holds the TFCIs below it. */
    int size();

    /**
     * Returns the code word, with b<sub>i</sub> in bit {@code i}. Allocates nothing.
     *
     * @throws IllegalArgumentException if the code cannot hold the value
     */
    long encode(int tfci);

    /**
     * Returns a decoder for one thread.
     *
     * @param candidates the TFCIs that may have been sent, at least one
     * @param layouts the ways in which a word may arrive, at least one; calls name one by its place in this list
     * @throws IllegalArgumentException if the code cannot hold a candidate, or a layout is another code's
     */
    TfciDecoder newDecoder(TfciSet candidates, List<TfciLayout> layouts);

    /** Returns a decoder whose one layout, number 0, is the whole word with b<sub>0</sub> first. */
    default TfciDecoder newDecoder(TfciSet candidates) {
        return newDecoder(candidates, List.of(TfciLayout.cyclic(length(), length())));
    }
}
