package org.tfci.ratematch.pattern;

/**
 * Undoes a repetition with many events, bit by bit. Every bit has e_minus div e_plus extra copies, or one more, so the
 * loop of the standard needs one test a bit and not one a copy.
 */
enum CopySums {
    ONE_OR_TWO {
        @Override
        void add(SingleLoop pattern, byte[] in, int from, byte[] out, int to) {
            int ePlus = pattern.ePlus;
            int step = pattern.eMinus;
            for (int i = to, j = from, e = pattern.eIni, end = from + pattern.bitsOut; j < end; i++) {
                e -= step;
                if (e > 0) {
                    out[i] = in[j];
                    j += 1;
                } else {
                    e += ePlus;
                    out[i] = clamp(in[j] + in[j + 1]);
                    j += 2;
                }
            }
        }

        @Override
        void add(SingleLoop pattern, float[] in, int from, float[] out, int to) {
            int ePlus = pattern.ePlus;
            int step = pattern.eMinus;
            for (int i = to, j = from, e = pattern.eIni, end = to + pattern.bitsIn; i < end; i++) {
                e -= step;
                if (e > 0) {
                    out[i] = in[j];
                    j += 1;
                } else {
                    e += ePlus;
                    out[i] = in[j] + in[j + 1];
                    j += 2;
                }
            }
        }
    },
    TWO_OR_THREE {
        @Override
        void add(SingleLoop pattern, byte[] in, int from, byte[] out, int to) {
            int ePlus = pattern.ePlus;
            int step = pattern.eMinus - ePlus;
            for (int i = to, j = from, e = pattern.eIni, end = from + pattern.bitsOut; j < end; i++) {
                int sum = in[j] + in[j + 1];
                j += 2;
                e -= step;
                if (e <= 0) {
                    e += ePlus;
                    sum += in[j++];
                }
                out[i] = clamp(sum);
            }
        }

        @Override
        void add(SingleLoop pattern, float[] in, int from, float[] out, int to) {
            int ePlus = pattern.ePlus;
            int step = pattern.eMinus - ePlus;
            for (int i = to, j = from, e = pattern.eIni, end = to + pattern.bitsIn; i < end; i++) {
                e -= step;
                if (e > 0) {
                    out[i] = in[j] + in[j + 1];
                    j += 2;
                } else {
                    e += ePlus;
                    out[i] = in[j] + in[j + 1] + in[j + 2];
                    j += 3;
                }
            }
        }
    },
    THREE_TO_SIX {
        @Override
        void add(SingleLoop pattern, byte[] in, int from, byte[] out, int to) {
            int ePlus = pattern.ePlus;
            int fewest = 1 + pattern.eMinus / ePlus;
            int step = pattern.eMinus % ePlus;
            for (int i = to, j = from, e = pattern.eIni, end = from + pattern.bitsOut; j < end; i++) {
                int sum = in[j] + in[j + 1] + in[j + 2];
                if (fewest > 3) {
                    sum += in[j + 3];
                    if (fewest > 4) {
                        sum += in[j + 4];
                    }
                }
                j += fewest;
                e -= step;
                if (e <= 0) {
                    e += ePlus;
                    sum += in[j++];
                }
                out[i] = clamp(sum);
            }
        }

        @Override
        void add(SingleLoop pattern, float[] in, int from, float[] out, int to) {
            int ePlus = pattern.ePlus;
            int fewest = 1 + pattern.eMinus / ePlus;
            int step = pattern.eMinus % ePlus;
            for (int i = to, j = from, e = pattern.eIni, end = to + pattern.bitsIn; i < end; i++) {
                float sum = in[j] + in[j + 1] + in[j + 2];
                if (fewest > 3) {
                    sum += in[j + 3];
                    if (fewest > 4) {
                        sum += in[j + 4];
                    }
                }
                j += fewest;
                e -= step;
                if (e <= 0) {
                    e += ePlus;
                    sum += in[j++];
                }
                out[i] = sum;
            }
        }
    },
    MANY {
        /** Adds up eight copies at a time. The last word of a bit is read so that it ends with its last copy. */
        @Override
        void add(SingleLoop pattern, byte[] in, int from, byte[] out, int to) {
            int ePlus = pattern.ePlus;
            int fewest = 1 + pattern.eMinus / ePlus;
            int step = pattern.eMinus % ePlus;
            for (int i = to, j = from, e = pattern.eIni, end = from + pattern.bitsOut; j < end; i++) {
                int next = j + fewest;
                e -= step;
                if (e <= 0) {
                    e += ePlus;
                    next++;
                }
                int sum = 0;
                if (next - from < Long.BYTES) {
                    do {
                        sum += in[j++];
                    } while (j != next);
                } else {
                    for (; next - j > Long.BYTES; j += Long.BYTES) {
                        sum += Words.sum(Words.get(in, j));
                    }
                    sum += Words.sum(Words.get(in, next - Long.BYTES) >>> (Byte.SIZE * (Long.BYTES - (next - j))));
                    j = next;
                }
                out[i] = clamp(sum);
            }
        }

        /** Adds three copies at a time, which share their range checks, but still in the order sent. */
        @Override
        void add(SingleLoop pattern, float[] in, int from, float[] out, int to) {
            int ePlus = pattern.ePlus;
            int fewest = 1 + pattern.eMinus / ePlus;
            int step = pattern.eMinus % ePlus;
            for (int i = to, j = from, e = pattern.eIni, end = to + pattern.bitsIn; i < end; i++) {
                float sum = in[j] + in[j + 1] + in[j + 2];
                int next = j + fewest;
                e -= step;
                if (e <= 0) {
                    e += ePlus;
                    next++;
                }
                for (j += 3; next - j >= 3; j += 3) {
                    sum = sum + in[j] + in[j + 1] + in[j + 2];
                }
                if (j < next) {
                    sum += in[j];
                    if (j + 1 < next) {
                        sum += in[j + 1];
                    }
                }
                out[i] = sum;
                j = next;
            }
        }
    };

    static CopySums forExtraCopies(int fewest) {
        return switch (fewest) {
            case 0 -> ONE_OR_TWO;
            case 1 -> TWO_OR_THREE;
            case 2, 3, 4 -> THREE_TO_SIX;
            default -> MANY;
        };
    }

    abstract void add(SingleLoop pattern, byte[] in, int from, byte[] out, int to);

    abstract void add(SingleLoop pattern, float[] in, int from, float[] out, int to);

    /** Clamps to -128..127 with one test. */
    private static byte clamp(int sum) {
        return (byte) (sum == (byte) sum ? sum : (sum >> 31) ^ Byte.MAX_VALUE);
    }
}
