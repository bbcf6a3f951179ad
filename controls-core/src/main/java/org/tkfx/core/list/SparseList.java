package org.tkfx.core.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values at a few of very many indices, which follow inserts and removals. */
public final class SparseList<V> {
    private final GapInts keys = new GapInts();
    private final GapList<V> values = new GapList<>();

    /** Returns how many indices have a value. */
    public int size() {
        return values.size();
    }

    /** Returns the index of the value that has so many before it. */
    public int keyAt(int rank) {
        return keys.get(rank);
    }

    /** Returns the value that has so many before it. */
    public V valueAt(int rank) {
        return values.get(rank);
    }

    /** Returns how many values lie before an index. */
    public int rankOf(int index) {
        return index == Integer.MIN_VALUE ? 0 : keys.countUpTo(index - 1);
    }

    /** Returns the value at an index. */
    public @Nullable V get(int index) {
        int rank = rankOf(index);
        return rank < size() && keys.get(rank) == index ? values.get(rank) : null;
    }

    /** Sets the value at an index, or with null removes it. */
    public void put(int index, @Nullable V value) {
        int rank = rankOf(index);
        boolean present = rank < size() && keys.get(rank) == index;
        if (value == null) {
            if (present) {
                removeRanks(rank, rank + 1, 0);
            }
        } else if (present) {
            values.set(rank, value);
        } else {
            keys.cut(rank, rank, 0);
            keys.push(index);
            values.add(rank, value);
        }
    }

    /** Follows the replacing of {@code removed} indices at {@code at} by {@code added} that have no value. */
    public void splice(int at, int removed, int added) {
        removeRanks(rankOf(at), rankOf(at + removed), added - removed);
    }

    /** Moves each value to its new index, or drops it if that is negative. */
    public void renumber(IntUnaryOperator newIndex) {
        long[] order = new long[size()];
        Arrays.setAll(order, rank -> (long) newIndex.applyAsInt(keys.get(rank)) << Integer.SIZE | rank);
        Arrays.sort(order);
        List<V> before = new ArrayList<>(values);
        removeRanks(0, size(), 0);
        for (long pair : order) {
            if (pair >= 0) {
                keys.push((int) (pair >> Integer.SIZE));
                values.add(before.get((int) pair));
            }
        }
    }

    /** Drops the values that fail a test. */
    public void retain(Predicate<V> wanted) {
        for (int rank = 0; rank < size(); ) {
            if (wanted.test(values.get(rank))) {
                rank++;
            } else {
                removeRanks(rank, rank + 1, 0);
            }
        }
    }

    private void removeRanks(int from, int to, int laterShift) {
        keys.cut(from, to, laterShift);
        values.removeRange(from, to);
    }
}
