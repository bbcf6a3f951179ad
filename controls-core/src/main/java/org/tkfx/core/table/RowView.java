package org.tkfx.core.table;

import static java.util.Objects.requireNonNull;
import static org.tkfx.core.grid.Renumbering.GONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.RowSorter;
import org.tkfx.core.scroll.Bisect;

/**
 * The indices of a list in the order in which they are shown. It takes no memory while nothing is sorted or filtered.
 * Otherwise rows keep their places until they are settled, so that a burst of changes costs one pass.
 */
final class RowView {
    /** To find a record's place among the others costs about as much as to sort it with so many. */
    static final int MERGE_COST = 16;

    private int size;
    private @Nullable IntPredicate filter;
    private @Nullable RowSorter sorter;

    /** The index in each row, or GONE until the gap is closed; null while each row is its index. */
    private int @Nullable [] indices;

    /** The row of each index, or GONE. Records that have been appended since the last settling are missing. */
    private int[] rows = new int[0];

    private BitSet unplaced = new BitSet();
    private boolean hasGaps;
    private boolean outdated;
    private boolean refiltered;

    /** The records that are being sorted in the background, if any. */
    @Nullable
    RowRoll roll;

    /** Returns the length of the list. */
    int size() {
        return size;
    }

    int rowCount() {
        return indices == null ? size : indices.length;
    }

    int indexAt(int row) {
        return indices == null ? row : indices[row];
    }

    int rowOf(int index) {
        return indices == null ? index : index < rows.length ? rows[index] : GONE;
    }

    /** Returns whether each row is its index, so that the rows move just as the list does. */
    boolean isDirect() {
        return indices == null;
    }

    boolean isSettled() {
        return !outdated && !refiltered && !hasGaps && unplaced.isEmpty();
    }

    /** Goes by another filter and order from the next settling on. Null is none. */
    void arrange(@Nullable IntPredicate newFilter, @Nullable RowSorter newSorter) {
        filter = newFilter;
        sorter = newSorter;
        outdated = indices != null || filter != null || sorter != null;
    }

    /** Goes by another order from the next settling on. */
    void resort(RowSorter newSorter) {
        arrange(filter, newSorter);
    }

    /** Goes by another filter from the next settling on. The rows that stay need no sorting. */
    void refilter(@Nullable IntPredicate newFilter) {
        if (sorter == null) {
            arrange(newFilter, null);
        } else {
            filter = newFilter;
            refiltered = true;
        }
    }

    /** Takes note that records may now belong elsewhere. */
    void touch(int from, int to) {
        if (roll != null) {
            roll.touch(from, to);
        }
        if (indices != null) {
            unplaced.set(from, to);
        }
    }

    /** Takes note of records at the end of the list, which moves no other. */
    void append(int count) {
        size += count;
    }

    /** Follows the records to their new indices. */
    void shift(IntUnaryOperator newIndex, int newSize, boolean keepsOrder) {
        size = newSize;
        if (roll != null && keepsOrder) {
            roll.shift(newIndex);
        } else if (roll != null) {
            roll.spoil();
        }
        if (indices == null) {
            return;
        }
        for (int row = 0; row < indices.length; row++) {
            indices[row] = indices[row] == GONE ? GONE : newIndex.applyAsInt(indices[row]);
            hasGaps |= indices[row] == GONE;
        }
        unplaced = shifted(unplaced, newIndex);
        outdated |= !keepsOrder;
        invert(indices);
    }

    /**
     * Does what {@link #shift} does for one run of records that are replaced by others, in plain passes over arrays.
     */
    void splice(int at, int removed, int added) {
        int[] shown = requireNonNull(indices);
        int end = at + removed;
        int growth = added - removed;
        IntUnaryOperator newIndex = index -> index < at ? index : index < end ? GONE : index + growth;
        if (roll != null) {
            roll.shift(newIndex);
        }
        for (int index = at; index < end; index++) {
            if (rowOf(index) != GONE) {
                shown[rowOf(index)] = GONE;
                hasGaps = true;
            }
        }
        for (int row = 0; row < shown.length; row++) {
            shown[row] += shown[row] >= end ? growth : 0;
        }
        int[] moved = Arrays.copyOf(rows, end < rows.length ? rows.length + growth : Math.min(at, rows.length));
        if (end < rows.length) {
            Arrays.fill(moved, at, at + added, GONE);
            System.arraycopy(rows, end, moved, at + added, rows.length - end);
        }
        rows = moved;
        size += growth;
        unplaced = shifted(unplaced, newIndex);
    }

    static BitSet shifted(BitSet indices, IntUnaryOperator newIndex) {
        BitSet shifted = new BitSet();
        indices.stream().map(newIndex).filter(index -> index != GONE).forEach(shifted::set);
        return shifted;
    }

    /** Returns the indices that are shown, in the list's order. */
    int[] shownIndices() {
        return IntStream.range(0, size).filter(index -> rowOf(index) != GONE).toArray();
    }

    /**
     * Goes by another order, in which some of the indices already are, and returns the new row for each old one. The
     * rows must be settled.
     */
    IntUnaryOperator adopt(RowSorter newSorter, IntStream inOrder) {
        int[] before = indices;
        int[] known = inOrder.filter(index -> rowOf(index) != GONE).toArray();
        BitSet missing = new BitSet();
        IntStream.range(0, rowCount()).forEach(row -> missing.set(indexAt(row)));
        IntStream.of(known).forEach(missing::clear);
        sorter = newSorter;
        indices = merged(known, missing);
        return moves(before);
    }

    /** Puts each record in its place, and returns the new row for each old one unless they are all the same. */
    Optional<IntUnaryOperator> settle() {
        int[] before = indices;
        BitSet pending = unplaced;
        boolean all = outdated;
        boolean retests = refiltered && !all;
        boolean moves = all || hasGaps || retests;
        // The program's filter may change the list, which then counts for the next time.
        unplaced = new BitSet();
        outdated = false;
        refiltered = false;
        hasGaps = false;
        if (retests) {
            IntStream.range(0, size)
                    .filter(index -> (rowOf(index) != GONE) != passes(index))
                    .forEach(pending::set);
        }
        if (!moves && pending.stream().allMatch(this::isInPlace)) {
            return Optional.empty();
        }
        if (filter == null && sorter == null) {
            indices = null;
        } else {
            indices = all
                    ? sorted(IntStream.range(0, size).filter(this::passes).toArray())
                    : merged(requireNonNull(before), pending);
        }
        return Optional.of(moves(before));
    }

    /** Takes note of the indices' new rows, and returns the new row for each old one. */
    private IntUnaryOperator moves(int @Nullable [] before) {
        invert(indices);
        return row -> {
            int index = before == null ? row : before[row];
            return index == GONE ? GONE : rowOf(index);
        };
    }

    private boolean isInPlace(int index) {
        int row = rowOf(index);
        if ((row != GONE) != passes(index)) {
            return false;
        }
        return row == GONE
                || ((row == 0 || compare(indexAt(row - 1), index) < 0)
                        && (row + 1 == rowCount() || compare(index, indexAt(row + 1)) < 0));
    }

    private boolean passes(int index) {
        return filter == null || filter.test(index);
    }

    private int[] sorted(int[] shown) {
        return sorter == null ? shown : sorter.sort(shown);
    }

    private int[] merged(int[] before, BitSet pending) {
        int[] kept = new int[before.length];
        int count = 0;
        for (int index : before) {
            if (index != GONE && !pending.get(index)) {
                kept[count++] = index;
            }
        }
        int[] coming = pending.stream().filter(this::passes).toArray();
        int[] all = Arrays.copyOf(kept, count + coming.length);
        if (coming.length > count / MERGE_COST) {
            System.arraycopy(coming, 0, all, count, coming.length);
            Arrays.sort(all);
            return sorted(all);
        }
        coming = sorted(coming);
        int taken = 0;
        for (int i = 0; i < coming.length; i++) {
            int index = coming[i];
            int end = Bisect.last(taken - 1, count - 1, rank -> compare(kept[rank], index) < 0) + 1;
            System.arraycopy(kept, taken, all, taken + i, end - taken);
            all[end + i] = index;
            taken = end;
        }
        System.arraycopy(kept, taken, all, taken + coming.length, count - taken);
        return all;
    }

    private int compare(int one, int other) {
        return sorter == null ? Integer.compare(one, other) : sorter.compare(one, other);
    }

    private void invert(int @Nullable [] shown) {
        int length = shown == null ? 0 : size;
        rows = rows.length == length ? rows : new int[length];
        Arrays.fill(rows, GONE);
        for (int row = 0; shown != null && row < shown.length; row++) {
            if (shown[row] >= 0 && shown[row] < length) {
                rows[shown[row]] = row;
            }
        }
    }
}
