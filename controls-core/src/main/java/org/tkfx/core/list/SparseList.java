package org.tkfx.core.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values at a few of very many indices, which follow inserts and removals. */
public final class SparseList<V> {
    private int[] keys = new int[0];
    private final List<V> values = new ArrayList<>();

    /** Returns how many indices have a value. */
    public int size() {
        return values.size();
    }

    /** Returns the index of the value that has so many before it. */
    public int keyAt(int rank) {
        return keys[rank];
    }

    /** Returns the value that has so many before it. */
    public V valueAt(int rank) {
        return values.get(rank);
    }

    /** Returns how many values lie before an index. */
    public int rankOf(int index) {
        if (values.isEmpty() || index > keys[size() - 1]) {
            return size();
        }
        int found = Arrays.binarySearch(keys, 0, size(), index);
        return found >= 0 ? found : -found - 1;
    }

    /** Returns the value at an index. */
    public @Nullable V get(int index) {
        int rank = rankOf(index);
        return rank < size() && keys[rank] == index ? values.get(rank) : null;
    }

    /** Sets the value at an index, or with null removes it. */
    public void put(int index, @Nullable V value) {
        int rank = rankOf(index);
        boolean present = rank < size() && keys[rank] == index;
        if (value == null) {
            removeRanks(rank, present ? rank + 1 : rank);
        } else if (present) {
            values.set(rank, value);
        } else {
            if (size() == keys.length) {
                keys = Arrays.copyOf(keys, size() + size() / 2 + 1);
            }
            System.arraycopy(keys, rank, keys, rank + 1, size() - rank);
            keys[rank] = index;
            values.add(rank, value);
        }
    }

    /** Sets values at the indices from {@code first} on, which must all lie after the last that has one. */
    public void append(int first, List<? extends V> added) {
        int before = size();
        if (before + added.size() > keys.length) {
            keys = Arrays.copyOf(keys, Math.max(before + added.size(), before + before / 2));
        }
        for (int i = 0; i < added.size(); i++) {
            keys[before + i] = first + i;
        }
        values.addAll(added);
    }

    /** Follows the replacing of {@code removed} indices at {@code at} by {@code added} that have no value. */
    public void splice(int at, int removed, int added) {
        int rank = rankOf(at);
        removeRanks(rank, rankOf(at + removed));
        for (int i = rank; i < size(); i++) {
            keys[i] += added - removed;
        }
    }

    /** Moves each value to its new index, or drops it if that is negative. */
    public void renumber(IntUnaryOperator newIndex) {
        long[] order = new long[size()];
        Arrays.setAll(order, rank -> (long) newIndex.applyAsInt(keys[rank]) << Integer.SIZE | rank);
        Arrays.sort(order);
        List<V> before = new ArrayList<>(values);
        values.clear();
        for (long pair : order) {
            if (pair >= 0) {
                keys[size()] = (int) (pair >> Integer.SIZE);
                values.add(before.get((int) pair));
            }
        }
    }

    /** Drops the values that fail a test. */
    public void retain(Predicate<V> wanted) {
        int kept = 0;
        for (int rank = 0; rank < size(); rank++) {
            if (wanted.test(values.get(rank))) {
                keys[kept] = keys[rank];
                values.set(kept++, values.get(rank));
            }
        }
        values.subList(kept, size()).clear();
    }

    private void removeRanks(int from, int to) {
        if (from < to) {
            System.arraycopy(keys, to, keys, from, size() - to);
            values.subList(from, to).clear();
        }
    }
}
