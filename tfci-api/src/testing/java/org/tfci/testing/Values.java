package org.tfci.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;

/** Checks the equality of values. */
public final class Values {
    private Values() {}

    /** Checks that two values made alike are equal and hash alike, and that each of the others differs from them. */
    public static void assertEachPartCounts(Supplier<?> value, Object... others) {
        Object first = value.get();
        assertThat(value.get()).isNotSameAs(first).isEqualTo(first).hasSameHashCodeAs(first);
        assertThat(first.equals("another type")).isFalse();
        for (int i = 0; i < others.length; i++) {
            assertThat(first).as("against value %s", i).isNotEqualTo(others[i]);
        }
        assertThat(others).as("a hash that tells some apart").anyMatch(other -> other.hashCode() != first.hashCode());
    }
}
