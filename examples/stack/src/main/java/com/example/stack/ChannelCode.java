package com.example.stack;

/**
 * Stands in for the CRC and the convolutional or turbo code, which stay with the host. It repeats each bit until the
 * coded size is reached.
 */
final class ChannelCode {
    private ChannelCode() {}

    static byte[] encode(byte[] bits, int codedBits) {
        byte[] coded = new byte[codedBits];
        for (int k = 0; bits.length > 0 && k < codedBits; k++) {
            coded[k] = bits[source(k, bits.length, codedBits)];
        }
        return coded;
    }

    static byte[] decode(float[] coded, int codedBits, int bitCount) {
        float[] sums = new float[bitCount];
        for (int k = 0; bitCount > 0 && k < codedBits; k++) {
            sums[source(k, bitCount, codedBits)] += coded[k];
        }
        byte[] bits = new byte[bitCount];
        for (int i = 0; i < bitCount; i++) {
            bits[i] = (byte) (sums[i] < 0 ? 1 : 0);
        }
        return bits;
    }

    /** Returns the bit of which coded bit k is a copy. */
    private static int source(int k, int bitCount, int codedBits) {
        return (int) ((long) k * bitCount / codedBits);
    }
}
