package org.tfci.bench;

import com.google.common.primitives.SignedBytes;
import org.jspecify.annotations.Nullable;
import org.tfci.plan.RateMatchPattern;
import org.tfci.plan.RateMatchPattern.Loop;

/**
 * The baseline of rate matching: the loop of TS 25.212 4.2.7.5 with its state in local variables, and its inverse. The
 * turbo form runs both parity loops in one pass with no bit separation, for a block of whole triples whose parity bits
 * lie at offsets 1 and 2. It goes a triple at a time, which is twice as fast as going bit by bit.
 */
final class ErrorLoop {
    private final int bits;
    private final boolean repeats;
    private final Loop first;
    private final @Nullable Loop second;

    ErrorLoop(RateMatchPattern pattern) {
        bits = pattern.bitsIn();
        repeats = pattern.bitsOut() > bits;
        first = pattern.loops().get(0);
        second = pattern.loops().size() > 1 ? pattern.loops().get(1) : null;
    }

    void match(byte[] in, byte[] out) {
        int e = first.eIni();
        int ePlus = first.ePlus();
        int eMinus = first.eMinus();
        int j = 0;
        if (second != null) {
            int e2 = second.eIni();
            int ePlus2 = second.ePlus();
            int eMinus2 = second.eMinus();
            for (int i = 0; i < bits; i += 3) {
                out[j++] = in[i];
                if ((e -= eMinus) <= 0) {
                    e += ePlus;
                } else {
                    out[j++] = in[i + 1];
                }
                if ((e2 -= eMinus2) <= 0) {
                    e2 += ePlus2;
                } else {
                    out[j++] = in[i + 2];
                }
            }
        } else if (repeats) {
            for (int i = 0; i < bits; i++) {
                out[j++] = in[i];
                for (e -= eMinus; e <= 0; e += ePlus) {
                    out[j++] = in[i];
                }
            }
        } else {
            for (int i = 0; i < bits; i++) {
                if ((e -= eMinus) <= 0) {
                    e += ePlus;
                } else {
                    out[j++] = in[i];
                }
            }
        }
    }

    void undo(byte[] in, byte[] out) {
        int e = first.eIni();
        int ePlus = first.ePlus();
        int eMinus = first.eMinus();
        int j = 0;
        if (second != null) {
            int e2 = second.eIni();
            int ePlus2 = second.ePlus();
            int eMinus2 = second.eMinus();
            for (int i = 0; i < bits; i += 3) {
                out[i] = in[j++];
                if ((e -= eMinus) <= 0) {
                    e += ePlus;
                    out[i + 1] = 0;
                } else {
                    out[i + 1] = in[j++];
                }
                if ((e2 -= eMinus2) <= 0) {
                    e2 += ePlus2;
                    out[i + 2] = 0;
                } else {
                    out[i + 2] = in[j++];
                }
            }
        } else if (repeats) {
            for (int i = 0; i < bits; i++) {
                int sum = in[j++];
                for (e -= eMinus; e <= 0; e += ePlus) {
                    sum += in[j++];
                }
                out[i] = SignedBytes.saturatedCast(sum);
            }
        } else {
            for (int i = 0; i < bits; i++) {
                if ((e -= eMinus) <= 0) {
                    e += ePlus;
                    out[i] = 0;
                } else {
                    out[i] = in[j++];
                }
            }
        }
    }

    void undo(float[] in, float[] out) {
        int e = first.eIni();
        int ePlus = first.ePlus();
        int eMinus = first.eMinus();
        int j = 0;
        if (second != null) {
            int e2 = second.eIni();
            int ePlus2 = second.ePlus();
            int eMinus2 = second.eMinus();
            for (int i = 0; i < bits; i += 3) {
                out[i] = in[j++];
                if ((e -= eMinus) <= 0) {
                    e += ePlus;
                    out[i + 1] = 0;
                } else {
                    out[i + 1] = in[j++];
                }
                if ((e2 -= eMinus2) <= 0) {
                    e2 += ePlus2;
                    out[i + 2] = 0;
                } else {
                    out[i + 2] = in[j++];
                }
            }
        } else if (repeats) {
            for (int i = 0; i < bits; i++) {
                float sum = in[j++];
                for (e -= eMinus; e <= 0; e += ePlus) {
                    sum += in[j++];
                }
                out[i] = sum;
            }
        } else {
            for (int i = 0; i < bits; i++) {
                if ((e -= eMinus) <= 0) {
                    e += ePlus;
                    out[i] = 0;
                } else {
                    out[i] = in[j++];
                }
            }
        }
    }
}
