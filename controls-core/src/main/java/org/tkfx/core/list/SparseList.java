package org.tkfx.core.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values at a few of very many indices, which follow inserts and removals. */
public final class SparseList<V> {
    /** Moving the arrays' gap this far costs no more than keeping a value waiting. */
    private static final int NEAR = 64;

    private final GapInts keys = new GapInts();
    private final GapList<V> values = new GapList<>();

    /**
     * What was put far from the gap, with null for a removal. In no order, each would move half of the arrays, so they
     * go in with one sweep when a rank is next needed.
     */
    private Map<Integer, @Nullable V> waiting = new HashMap<>();

    private int gapRank;

    /** Returns how many indices have a value. */
    public int size() {
        settle();
        return values.size();
    }

    /** Returns the index of the value that has so many before it. */
    public int keyAt(int rank) {
        settle();
        return keys.get(rank);
    }

    /** Returns the value that has so many before it. */
    public V valueAt(int rank) {
        settle();
        return values.get(rank);
    }

    /** Returns how many values lie before an index. */
    public int rankOf(int index) {
        settle();
        return storedBefore(index);
    }

    /** Returns the value at an index. */
    public @Nullable V get(int index) {
        if (isWaiting(index)) {
            return waiting.get(index);
        }
        int rank = storedBefore(index);
        return isStoredAt(rank, index) ? values.get(rank) : null;
    }

    /** Sets the value at an index, or with null removes it. */
    public void put(int index, @Nullable V value) {
        int rank = storedBefore(index);
        boolean movesGap = isStoredAt(rank, index) == (value == null);
        if (isWaiting(index) || (movesGap && Math.abs(rank - gapRank) > NEAR)) {
            waiting.put(index, value);
        } else {
            store(rank, index, value);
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
        gapRank = values.size();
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

    private boolean isWaiting(int index) {
        return !waiting.isEmpty() && waiting.containsKey(index);
    }

    private int storedBefore(int index) {
        return index == Integer.MIN_VALUE ? 0 : keys.countUpTo(index - 1);
    }

    private boolean isStoredAt(int rank, int index) {
        return rank < values.size() && keys.get(rank) == index;
    }

    private void settle() {
        if (!waiting.isEmpty()) {
            Map<Integer, @Nullable V> due = waiting;
            // Clearing would keep the greatest size that it ever had.
            waiting = new HashMap<>();
            due.keySet().stream()
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .forEach(index -> store(storedBefore(index), index, due.get(index)));
        }
    }

    private void store(int rank, int index, @Nullable V value) {
        boolean present = isStoredAt(rank, index);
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
            gapRank = rank;
        }
    }

    private void removeRanks(int from, int to, int laterShift) {
        gapRank = from;
        keys.cut(from, to, laterShift);
        values.removeRange(from, to);
    }
}
