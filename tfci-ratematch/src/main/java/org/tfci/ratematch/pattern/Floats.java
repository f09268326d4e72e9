package org.tfci.ratematch.pattern;

/**
 * Copies a few {@code float} values. They move one at a time, and a range check costs more than a move. In
 * straight-line code the JIT checks only the two ends.
 */
final class Floats {
    private Floats() {}

    static void copyTwo(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
    }

    static void copyThree(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
        out[i + 2] = in[j + 2];
    }

    static void copyFour(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
        out[i + 2] = in[j + 2];
        out[i + 3] = in[j + 3];
    }

    static void copyFive(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
        out[i + 2] = in[j + 2];
        out[i + 3] = in[j + 3];
        out[i + 4] = in[j + 4];
    }

    static void copySix(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
        out[i + 2] = in[j + 2];
        out[i + 3] = in[j + 3];
        out[i + 4] = in[j + 4];
        out[i + 5] = in[j + 5];
    }

    static void copyEight(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
        out[i + 2] = in[j + 2];
        out[i + 3] = in[j + 3];
        out[i + 4] = in[j + 4];
        out[i + 5] = in[j + 5];
        out[i + 6] = in[j + 6];
        out[i + 7] = in[j + 7];
    }

    static void copyTen(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
        out[i + 2] = in[j + 2];
        out[i + 3] = in[j + 3];
        out[i + 4] = in[j + 4];
        out[i + 5] = in[j + 5];
        out[i + 6] = in[j + 6];
        out[i + 7] = in[j + 7];
        out[i + 8] = in[j + 8];
        out[i + 9] = in[j + 9];
    }

    static void copyTwelve(float[] in, int j, float[] out, int i) {
        out[i] = in[j];
        out[i + 1] = in[j + 1];
        out[i + 2] = in[j + 2];
        out[i + 3] = in[j + 3];
        out[i + 4] = in[j + 4];
        out[i + 5] = in[j + 5];
        out[i + 6] = in[j + 6];
        out[i + 7] = in[j + 7];
        out[i + 8] = in[j + 8];
        out[i + 9] = in[j + 9];
        out[i + 10] = in[j + 10];
        out[i + 11] = in[j + 11];
    }
}
