package org.tfci.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * Repeats one call, as the loop that JMH generates for a benchmark method does. Like that loop, it is compiled for its
 * one call, and reads a volatile field in each turn so that the JIT moves no work out of it.
 */
final class Batch implements LongSupplier {
    static final int CALLS = 32;

    private final DoubleSupplier call;
    private volatile int calls = CALLS;

    Batch(DoubleSupplier call) {
        this.call = call;
    }

    /** Returns a batch in a fresh copy of this class. A shared loop would add a dispatch to calls of 10 ns. */
    static LongSupplier of(DoubleSupplier call) {
        try (InputStream code = requireNonNull(Batch.class.getResourceAsStream("Batch.class"))) {
            return (LongSupplier) MethodHandles.lookup()
                    .defineHiddenClass(code.readAllBytes(), true)
                    .lookupClass()
                    .getDeclaredConstructor(DoubleSupplier.class)
                    .newInstance(call);
        } catch (IOException | ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @Override
    public long getAsLong() {
        long results = 0;
        for (int i = 0; i < calls; i++) {
            results += Double.doubleToRawLongBits(call.getAsDouble());
        }
        return results;
    }
}
