package org.tfci.ratematch.pattern;

import static java.util.Objects.requireNonNull;

import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Bounds the memory of all patterns' tables together. One link can hold a quarter of a million patterns, whose tables
 * would take over 400 MB. A pattern that is refused gives the same results from its loop's parameters, more slowly.
 */
final class TableBudget {
    /** The budget of all links' plain tables. */
    static final TableBudget PLAIN = new TableBudget(5 << 20, 128);

    /** That of their vector tables, which are four times the size. */
    static final TableBudget VECTOR = new TableBudget(3 << 20, 64);

    /** What it takes to remember one grant. */
    private static final int GRANT_BYTES = 96;

    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Map<Reference<?>, Integer> grants = new ConcurrentHashMap<>();
    private final int largestPart;
    private int left;

    /** No table gets more than the given part of what is left, so large ones cannot crowd out those of voice calls. */
    TableBudget(int bytes, int largestPart) {
        this.largestPart = largestPart;
        left = bytes;
    }

    /** Makes something with a table of this size, if that can be afforded. The bytes come back once it is collected. */
    <T> Optional<T> afford(int bytes, Supplier<T> maker) {
        int cost = bytes + GRANT_BYTES;
        if (!take(cost)) {
            return Optional.empty();
        }
        T owner = maker.get();
        grants.put(new PhantomReference<>(owner, collected), cost);
        return Optional.of(owner);
    }

    private synchronized boolean take(int cost) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            left += requireNonNull(grants.remove(gone));
        }
        if (cost > left / largestPart) {
            return false;
        }
        left -= cost;
        return true;
    }
}
