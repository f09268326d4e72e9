package org.tfci.cli.code;

import java.util.List;
import java.util.stream.Stream;
import org.tfci.code.TfciLayout;
import org.tfci.config.Split;
import org.tfci.fdd.FddSlotFormatTable;
import org.tfci.fdd.FddTfci;
import org.tfci.physical.Edition;
import org.tfci.physical.Gap;
import org.tfci.tdd.TddTfci;

/** The values of {@code --code}. A split code is named by the bits of its DCH field, and a TDD code by its length. */
public enum CodeName {
    FDD("fdd", 0, 0),
    FDD_SPLIT_3("fdd-split-3", 7, 0),
    FDD_SPLIT_4("fdd-split-4", 6, 0),
    FDD_SPLIT_5("fdd-split-5", 5, 0),
    FDD_SPLIT_6("fdd-split-6", 4, 0),
    FDD_SPLIT_7("fdd-split-7", 3, 0),
    TDD_QPSK_4("tdd-qpsk-4", 0, 4),
    TDD_QPSK_8("tdd-qpsk-8", 0, 8),
    TDD_QPSK_16("tdd-qpsk-16", 0, 16),
    TDD_QPSK_32("tdd-qpsk-32", 0, 32),
    TDD_8PSK_6("tdd-8psk-6", 0, 6),
    TDD_8PSK_12("tdd-8psk-12", 0, 12),
    TDD_8PSK_24("tdd-8psk-24", 0, 24),
    TDD_8PSK_48("tdd-8psk-48", 0, 48);

    private final String label;
    private final int field2Bits;
    private final int tddLength;

    CodeName(String label, int field2Bits, int tddLength) {
        this.label = label;
        this.field2Bits = field2Bits;
        this.tddLength = tddLength;
    }

    /** Returns the code in one edition. */
    public TextCode code(Edition edition) {
        if (isTdd()) {
            return new WholeCode(TddTfci.code(tddLength, edition));
        }
        return field2Bits == 0
                ? new WholeCode(FddTfci.code(edition))
                : new TwoFieldCode(FddTfci.splitCode(edition, Split.Type.HARD, field2Bits));
    }

    /** Returns whether this is one of TDD's codes. */
    public boolean isTdd() {
        return tddLength > 0;
    }

    /** Returns what a line of soft values may hold: the word itself, or in FDD the TFCI field of any normal frame. */
    public List<TfciLayout> layouts(TextCode code) {
        if (isTdd()) {
            return List.of(code.wholeWord());
        }
        Stream<TfciLayout> frames = FddSlotFormatTable.DOWNLINK_DPCH.formats().stream()
                .filter(format -> format.tfciBits() > 0 && format.allows(Gap.NONE))
                .map(FddTfci::layout);
        return Stream.concat(Stream.of(code.wholeWord()), frames).distinct().toList();
    }

    @Override
    public String toString() {
        return label;
    }
}
