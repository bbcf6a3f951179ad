package org.tkfx.core.list;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What has been worked out for the rows in view. It follows them as others come and go. */
public final class RowMemo<V> {
    private final SparseList<V> values = new SparseList<>();
    private final Consumer<V> release;

    /** {@code release} gets each value that is no longer kept. */
    public RowMemo(Consumer<V> release) {
        this.release = release;
    }

    /** Returns a row's value, if one is kept. */
    public @Nullable V find(int index) {
        return values.get(index);
    }

    /** Returns the rows that have a value. */
    public IntStream indices() {
        return IntStream.range(0, values.size()).map(values::keyAt);
    }

    /** Returns a row's value, which is made and kept if need be. */
    public V get(int index, IntFunction<V> make) {
        V value = values.get(index);
        if (value == null) {
            value = make.apply(index);
            forget(index, index + 1);
            values.put(index, value);
        }
        return value;
    }

    /** Drops the values from {@code from} up to {@code to}. */
    public void forget(int from, int to) {
        splice(from, to - from, to - from);
    }

    /** Drops every value. */
    public void clear() {
        forget(0, Integer.MAX_VALUE);
    }

    /** Drops the values of all rows but those from {@code first} to {@code last}. */
    public void retain(int first, int last) {
        forget(0, Math.max(0, first));
        forget(Math.max(0, last + 1), Integer.MAX_VALUE);
    }

    /** Follows the replacing of {@code removed} rows at {@code at} by {@code added}. */
    public void splice(int at, int removed, int added) {
        if (values.rankOf(at) < values.size()) {
            List<V> gone = IntStream.range(values.rankOf(at), values.rankOf(at + removed))
                    .mapToObj(values::valueAt)
                    .toList();
            values.splice(at, removed, added);
            gone.forEach(release);
        }
    }
}
