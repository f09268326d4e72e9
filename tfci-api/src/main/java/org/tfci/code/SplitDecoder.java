package org.tfci.code;

import java.util.function.IntPredicate;

/**
 * Decodes both fields of a split TFCI at once (TS 25.212 4.3.4). The inherited methods speak of field 1. It belongs to
 * one thread.
 *
 * <p>The fields of a hard split are decided apart, so either can be silent or declined while the other is not. Those of
 * a logical split are one word, with one confidence, lead and false-alarm rule.
 */
public interface SplitDecoder extends TfciDecoder {
    /** Returns field 2 of the last decision, or {@link #NO_DECISION}. */
    int field2();

    /** Returns the confidence of field 2 in the last decision. */
    double field2Confidence();

    /** Does for field 2 what {@link #narrow} does for field 1. */
    void narrowField2(IntPredicate allowed);
}
