package org.tfci.plan;

/**
 * The sizes of one TTI from transport blocks to channel coding (TS 25.212 4.2.2 and 4.2.3). Immutable.
 *
 * @param concatenatedBits X, the bits of all blocks with their CRCs
 * @param codeBlocks C
 * @param codeBlockBits K, the bits of each code block before coding
 * @param codedBits the bits of all code blocks after coding, tails included
 */
public record CodedSize(int concatenatedBits, int codeBlocks, int codeBlockBits, int codedBits) {
    /** Returns the number of zeros that go in front of the first code block. */
    public int fillerBits() {
        return codeBlocks * codeBlockBits - concatenatedBits;
    }
}
