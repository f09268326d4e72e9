package org.tfci.link;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;
import org.tfci.code.Bits;
import org.tfci.code.SplitCode;
import org.tfci.code.TfciCode;
import org.tfci.code.TfciLayout;
import org.tfci.spi.PhysicalLayer;
import org.tfci.transport.TfciSet;

/**
 * Writes a link's TFCI into frames (TS 25.212 4.3.5). It belongs to one thread, and allocates, locks and logs nothing.
 */
public final class Transmitter {
    private final Link link;
    private final @Nullable TfciCode code;
    private final @Nullable SplitCode splitCode;
    private final TfciSet dschTfcis;

    Transmitter(Link link, PhysicalLayer layer) {
        this.link = link;
        code = layer.code().orElse(null);
        splitCode = layer.splitCode().orElse(null);
        dschTfcis = link.cctrch().split().map(split -> split.dsch().tfcis()).orElse(TfciSet.of());
    }

    /** Writes the TFCI field of a normal frame, as {@link #writeTfci(int, byte[], int, int)} does. */
    public int writeTfci(int tfci, byte[] out, int offset) {
        return writeTfci(tfci, out, offset, 0);
    }

    /**
     * Writes a frame's TFCI field as hard bits, in the order sent. A link without a TFCI writes nothing, or {@link
     * Bits#DTX} where its slot format keeps the field. In a hard split, field 2 gets DTX, as from a cell that does not
     * know it. Nothing is written if the call throws.
     *
     * @return the number of places written, {@link TfciLayout#places()}
     * @throws IllegalArgumentException if the frame cannot carry the TFCI, or the link has a logical split
     * @throws IndexOutOfBoundsException if the field does not fit the array
     */
    public int writeTfci(int tfci, byte[] out, int offset, int shape) {
        int carried = carried(tfci, shape);
        TfciLayout layout = link.layout(shape);
        if (splitCode != null) {
            splitCode.map(carried, SplitCode.ABSENT, layout, out, offset);
        } else {
            layout.map(code == null ? 0 : code.encode(carried), out, offset);
        }
        return layout.places();
    }

    /**
     * Writes both fields of a split TFCI, as {@link #writeTfci(int, byte[], int, int)} writes one. In a hard split,
     * either may be {@link Link#NO_COMBINATION}, and its places then get DTX.
     *
     * @throws IllegalStateException if the link's TFCI is not split
     */
    public int writeSplitTfci(int tfci, int dschTfci, byte[] out, int offset, int shape) {
        if (splitCode == null) {
            throw new IllegalStateException("This link's TFCI is not split");
        }
        checkArgument(
                dschTfci == Link.NO_COMBINATION || dschTfcis.contains(dschTfci),
                "No DSCH combination has TFCI %s",
                dschTfci);
        TfciLayout layout = link.layout(shape);
        splitCode.map(
                tfci == Link.NO_COMBINATION ? SplitCode.ABSENT : carried(tfci, shape), dschTfci, layout, out, offset);
        return layout.places();
    }

    private int carried(int tfci, int shape) {
        return link.frame(tfci, shape).combination().tfci().value();
    }
}
