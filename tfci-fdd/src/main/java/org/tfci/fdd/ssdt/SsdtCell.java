package org.tfci.fdd.ssdt;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import org.tfci.fdd.FddSlotFormat;
import org.tfci.physical.Gap;

/**
 * What one cell of the active set makes of each identity that it receives (SSDT, TS 25.214 5.2.1.4). The TFCI's offset
 * in hard split mode follows another rule: see {@link SsdtWindow}.
 *
 * <p>Immutable: the host keeps the state. Per-word calls allocate nothing, and check words as {@link SsdtCode}
 * does.
 */
public final class SsdtCell {
    private static final int DELAY_SLOTS = 3;

    /** Where SSDT applies (TS 25.214 5.2.1.4.1). */
    public enum Direction {
        /** A non-primary cell switches off its DPDCH. */
        UPLINK_AND_DOWNLINK,
        /** Every cell transmits as usual. The identity only steers the power of the PDSCH and the hard-split TFCI. */
        UPLINK_ONLY
    }

    private final SsdtCode code;
    private final int identity;
    private final Direction direction;
    private final int qthDb;

    private SsdtCell(SsdtCode code, int identity, Direction direction, int qthDb) {
        this.code = requireNonNull(code);
        this.identity = identity;
        this.direction = requireNonNull(direction);
        this.qthDb = qthDb;
    }

    /**
     * Returns a cell.
     *
     * @param identity its own identity, 0 to 7
     * @param qthDb the quality threshold Qth, -20 to 0 dB from the SIR target
     */
    public static SsdtCell of(SsdtCode code, int identity, Direction direction, int qthDb) {
        checkArgument(qthDb >= -20 && qthDb <= 0, "Qth must be in -20..0 dB (TS 25.433), but was %s", qthDb);
        return new SsdtCell(code, SsdtCode.checkIdentity(identity), direction, qthDb);
    }

    /**
     * Returns whether the cell is primary after a word. In any doubt it is, so that the UE never loses every cell. It
     * is non-primary only if all of these hold:
     *
     * <ol>
     *   <li>the word named another cell;
     *   <li>the SIR exceeds its target plus Qth;
     *   <li>fewer than N<sub>ID</sub> div 3 of the word's bits fell in the gap, where N<sub>ID</sub> is its length
     *       after any shortening.
     * </ol>
     *
     * @param received the decoded identity, or {@link SsdtCode#NO_DECISION}
     * @param sirDb the uplink SIR measured over the word, or NaN if there is no measurement
     */
    public boolean isPrimary(int received, int word, Gap gap, double sirDb, double sirTargetDb) {
        SsdtCode.checkReceived(received);
        boolean namesAnother = received != SsdtCode.NO_DECISION && received != identity;
        boolean goodQuality = sirDb > sirTargetDb + qthDb;
        boolean fewLost = code.lostBits(word, gap) < code.bits(word) / 3;
        return !(namesAnother && goodQuality && fewLost);
    }

    /**
     * Returns the downlink slot in which the decision on a word takes effect: (j + 3) mod 15 for a word that ends in
     * uplink slot j. For a frame's last word that is slot 2 of the next frame; for the others it is in the same frame.
     */
    public int effectiveSlot(int word) {
        return (code.lastSlot(word) + DELAY_SLOTS) % FddSlotFormat.SLOTS_PER_FRAME;
    }

    /** Returns whether the cell sends its DPDCH in that state. It always sends its DPCCH. */
    public boolean sendsDpdch(boolean primary) {
        return primary || direction == Direction.UPLINK_ONLY;
    }
}
