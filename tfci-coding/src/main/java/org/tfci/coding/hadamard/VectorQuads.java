package org.tfci.coding.hadamard;

import static jdk.incubator.vector.VectorOperators.F2D;
import static org.tfci.coding.hadamard.Vectors.DOUBLES;
import static org.tfci.coding.hadamard.Vectors.FLOATS;
import static org.tfci.coding.hadamard.WalshForm.POINTS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import org.jspecify.annotations.Nullable;

/**
 * Does {@link Placement#fetchLayer} for the first layer four inputs at a time, if each four come from four places in a
 * row. A normal frame of 30 places does, with its first four shifted by one. Storing whole vectors also spares the next
 * step a stall, for a vector load cannot be served from several pending stores.
 */
final class VectorQuads {
    private static final int LANES = 4;

    /** The first place of each four. */
    private final int[] starts;

    /** By input: 1, or 0 if no value is sent. */
    private final float[] keep;

    private final VectorShuffle<Float> firstOrder;

    private VectorQuads(int[] starts, float[] keep, int[] firstOrder) {
        this.starts = starts;
        this.keep = keep;
        this.firstOrder = VectorShuffle.fromArray(FLOATS, firstOrder, 0);
    }

    /** Returns null if the places lie otherwise, or if one has DTX: a NaN there must not reach the energy. */
    static @Nullable VectorQuads of(Placement placement) {
        int[] starts = new int[POINTS / LANES];
        float[] keep = new float[POINTS];
        int[] firstOrder = new int[LANES];
        for (int input = LANES; input < POINTS; input++) {
            if (placement.firstPlace(input) >= 0) {
                starts[input / LANES] = placement.firstPlace(input) - input % LANES;
            }
        }
        boolean suits = placement.values() == placement.places();
        for (int input = 0; input < POINTS; input++) {
            int place = placement.firstPlace(input);
            int start = starts[input / LANES];
            suits &= start >= 0 && start <= placement.places() - LANES;
            if (place >= 0) {
                keep[input] = 1;
                if (input < LANES) {
                    firstOrder[input] = place;
                }
                suits &= input < LANES ? place < LANES : place == start + input % LANES;
            }
        }
        return suits ? new VectorQuads(starts, keep, firstOrder) : null;
    }

    double fetch(float[] soft, int offset, double[] sums) {
        int[] starts = this.starts;
        float[] keep = this.keep;
        DoubleVector x0 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[0])
                .rearrange(firstOrder)
                .mul(FloatVector.fromArray(FLOATS, keep, 0))
                .convertShape(F2D, DOUBLES, 0);
        DoubleVector x1 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[1])
                .mul(FloatVector.fromArray(FLOATS, keep, 4))
                .convertShape(F2D, DOUBLES, 0);
        DoubleVector x2 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[2])
                .mul(FloatVector.fromArray(FLOATS, keep, 8))
                .convertShape(F2D, DOUBLES, 0);
        DoubleVector x3 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[3])
                .mul(FloatVector.fromArray(FLOATS, keep, 12))
                .convertShape(F2D, DOUBLES, 0);
        DoubleVector x4 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[4])
                .mul(FloatVector.fromArray(FLOATS, keep, 16))
                .convertShape(F2D, DOUBLES, 0);
        DoubleVector x5 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[5])
                .mul(FloatVector.fromArray(FLOATS, keep, 20))
                .convertShape(F2D, DOUBLES, 0);
        DoubleVector x6 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[6])
                .mul(FloatVector.fromArray(FLOATS, keep, 24))
                .convertShape(F2D, DOUBLES, 0);
        DoubleVector x7 = (DoubleVector) FloatVector.fromArray(FLOATS, soft, offset + starts[7])
                .mul(FloatVector.fromArray(FLOATS, keep, 28))
                .convertShape(F2D, DOUBLES, 0);
        x0.intoArray(sums, 0);
        x1.intoArray(sums, 4);
        x2.intoArray(sums, 8);
        x3.intoArray(sums, 12);
        x4.intoArray(sums, 16);
        x5.intoArray(sums, 20);
        x6.intoArray(sums, 24);
        x7.intoArray(sums, 28);
        DoubleVector energy = x0.mul(x0)
                .add(x1.mul(x1))
                .add(x2.mul(x2))
                .add(x3.mul(x3))
                .add(x4.mul(x4))
                .add(x5.mul(x5))
                .add(x6.mul(x6))
                .add(x7.mul(x7));
        return (energy.lane(0) + energy.lane(1)) + (energy.lane(2) + energy.lane(3));
    }
}
