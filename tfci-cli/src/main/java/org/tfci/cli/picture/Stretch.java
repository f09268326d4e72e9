package org.tfci.cli.picture;

import org.tfci.cli.code.TfciText;
import org.tfci.code.Bits;

/**
 * One part of a bar.
 *
 * @param size its length, in any unit that the bar shares
 * @param label shown if there is room
 * @param isBit whether the label is one TFCI bit, which is then shown beside the bar too
 */
record Stretch(Paint paint, double size, String label, boolean isBit) {
    static Stretch field(Paint paint, double size, String label) {
        return new Stretch(paint, size, label, false);
    }

    static Stretch bit(Paint paint, double size, byte bit) {
        return new Stretch(bit == Bits.DTX ? Paint.DTX : paint, size, TfciText.bits(new byte[] {bit}, 0, 1), true);
    }
}
