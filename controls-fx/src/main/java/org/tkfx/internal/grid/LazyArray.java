package org.tkfx.internal.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array that grows as it is written, and takes no room while it has only nulls. */
final class LazyArray<V> {
    private @Nullable Object[] values = {};

    @SuppressWarnings("unchecked") // Only values are put in.
    @Nullable
    V get(int rank) {
        return rank < values.length ? (V) values[rank] : null;
    }

    /** Sets a value, for which the array grows to a length if it must. */
    @SuppressWarnings("ReferenceEquality")
    void set(int rank, @Nullable V value, int length) {
        if (value != null && rank >= values.length) {
            values = Arrays.copyOf(values, length);
        }
        // Storing even the same reference makes work for the collector.
        if (rank < values.length && values[rank] != value) {
            values[rank] = value;
        }
    }

    boolean isUnused() {
        return values.length == 0;
    }

    LazyArray<V> copy(int count) {
        LazyArray<V> copy = new LazyArray<>();
        copy.values = Arrays.copyOf(values, Math.min(count, values.length));
        return copy;
    }
}
