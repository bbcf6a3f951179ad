package org.tkfx.core.grid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** A set of cells, stored as rectangles, so that its cost does not depend on how large they are. */
public final class CellSet {
    /** The columns of each band of like rows, by its first row. Neighbouring bands always differ. */
    private final TreeMap<Integer, RangeSet> bands = new TreeMap<>(Map.of(0, new RangeSet()));

    /** The columns that have a member from {@link #usedFrom} down; null until asked for. */
    private @Nullable RangeSet usedColumns;

    private int usedFrom;
    private int firstChanged = CellIndex.MAX;
    private int lastChanged = -1;

    /** Returns a set with the same cells. */
    public CellSet copy() {
        CellSet copy = new CellSet();
        bands.forEach((row, columns) -> copy.bands.put(row, columns.copy()));
        return copy;
    }

    /** Returns whether there is no cell. */
    public boolean isEmpty() {
        return bands.size() == 1 && columnsOf(0).isEmpty();
    }

    /** Returns whether a cell is a member. */
    public boolean contains(int column, int row) {
        return columnsOf(row).contains(column);
    }

    /** Returns whether every cell of a range is a member. */
    public boolean containsAll(CellRange range) {
        return ranges(range).stream().mapToLong(CellRange::size).sum() == range.size();
    }

    /** Returns the members within a range, as rectangles that do not overlap, from the top left. */
    public List<CellRange> ranges(CellRange within) {
        List<CellRange> ranges = new ArrayList<>();
        bands.subMap(bands.floorKey(within.top()), within.bottom() + 1).forEach((row, columns) -> {
            int top = Math.max(row, within.top());
            int bottom = Math.min(requireNonNullElse(bands.higherKey(row), Integer.MAX_VALUE) - 1, within.bottom());
            columns.forEachRange(
                    within.left(),
                    within.right() + 1,
                    (from, to) -> ranges.add(new CellRange(from, top, to - 1, bottom)));
        });
        return ranges;
    }

    /** Returns the members within a range, if they are one rectangle. */
    public Optional<CellRange> onlyRange(CellRange within) {
        int row = within.top();
        List<CellRange> ranges = new ArrayList<>();
        while (row <= within.bottom() && ranges.size() <= 1) {
            int next = requireNonNullElse(bands.higherKey(row), CellIndex.MAX + 1);
            ranges.addAll(ranges(within.with(GridAxis.ROW, row, Math.min(next - 1, within.bottom()))));
            row = next;
        }

        return ranges.size() == 1 ? Optional.of(ranges.get(0)) : Optional.empty();
    }

    /** Returns whole rows that cover every change since the last call, if there has been one. */
    public Optional<CellRange> takeChangedRows() {
        Optional<CellRange> rows = lastChanged < 0
                ? Optional.empty()
                : Optional.of(CellRange.ALL.with(GridAxis.ROW, firstChanged, lastChanged));
        firstChanged = CellIndex.MAX;
        lastChanged = -1;
        return rows;
    }

    /** Adds or removes the cells of a range. */
    public void set(CellRange range, boolean member) {
        changed(range.top(), range.bottom());
        if (!member && range.equals(CellRange.ALL)) {
            bands.clear();
            bands.put(0, new RangeSet());
            return;
        }
        for (int row : new int[] {range.top(), range.bottom() + 1}) {
            if (!bands.containsKey(row)) {
                bands.put(row, columnsOf(row).copy());
            }
        }
        bands.subMap(range.top(), range.bottom() + 1)
                .values()
                .forEach(columns -> columns.set(range.left(), range.right() + 1, member));
        joinBands(range.top(), range.bottom() + 1);
    }

    /** Gives a range one state, and then some parts of it the other. */
    public void setExcept(CellRange range, boolean member, List<CellRange> exceptions) {
        set(range, member);
        exceptions.forEach(part -> set(part, !member));
    }

    /** Follows the replacing of lines by others. A new cell is a member if the cells on both sides of it were. */
    public void splice(GridAxis axis, int at, int removed, int added) {
        if (axis == GridAxis.ROW
                && !touchesRow(CellIndex.MAX)
                && (long) Math.max(bands.lastKey(), at) + added <= CellIndex.MAX) {
            spliceBands(at, removed, added);
            return;
        }
        List<CellRange> kept = new ArrayList<>();
        for (CellRange range : ranges(CellRange.ALL)) {
            int first = range.first(axis);
            int last = range.last(axis);
            if (first < at) {
                kept.add(range.with(axis, first, Math.min(last, at - 1)));
            }
            long from = (long) Math.max(first, at + removed) - removed + added;
            if (last >= at + removed && from <= CellIndex.MAX) {
                long to = last == CellIndex.MAX ? last : (long) last - removed + added;
                kept.add(range.with(axis, (int) from, (int) Math.min(to, CellIndex.MAX)));
            }
        }
        // The last line counts as lying before the first, so that whole lines stay whole.
        int before = at == 0 ? CellIndex.MAX : at - 1;
        if (added > 0) {
            for (CellRange after : ranges(CellRange.ALL.with(axis, at, at))) {
                ranges(after.with(axis, before, before)).forEach(both -> kept.add(both.with(axis, at, at + added - 1)));
            }
        }
        setExcept(CellRange.ALL, false, kept);
    }

    /** Follows lines to their new places. If too many would have to be followed one by one, they are dropped. */
    public void renumber(Renumbering change) {
        GridAxis axis = change.axis();
        CellRange span = CellRange.ALL.with(axis, change.first(), change.last());
        CellSet gaps = new CellSet();
        gaps.setExcept(span, true, ranges(span));
        // What runs through the whole span stays as it is.
        CellSet broken = new CellSet();
        gaps.ranges(span).forEach(gap -> broken.set(gap.with(axis, change.first(), change.last()), true));
        List<CellRange> moving = broken.ranges(span).stream()
                .flatMap(part -> ranges(part).stream())
                .toList();
        moving.forEach(range -> set(range, false));
        if (moving.stream()
                        .mapToLong(range -> range.last(axis) - range.first(axis) + 1L)
                        .sum()
                <= Renumbering.MOST_LINES_FOLLOWED) {
            moving.forEach(range -> setMoved(range, change));
        }
    }

    /**
     * Follows so many rows from {@code first} on, however many of them are members. The function counts them from 0.
     * Rows that none of them goes to are left empty.
     */
    public void followRows(int first, int count, IntUnaryOperator newRow) {
        CellRange body = CellRange.ALL.with(GridAxis.ROW, first, CellIndex.MAX);
        Map<CellRange, BitSet> rowsByColumns = new HashMap<>();
        for (CellRange range : ranges(body)) {
            BitSet rows = rowsByColumns.computeIfAbsent(range.with(GridAxis.ROW, 0, 0), columns -> new BitSet());
            for (int row = range.top() - first; row < count && row <= range.bottom() - first; row++) {
                int now = newRow.applyAsInt(row);
                if (now != Renumbering.GONE) {
                    rows.set(now);
                }
            }
        }
        set(body, false);
        rowsByColumns.forEach((columns, rows) -> {
            for (int top = rows.nextSetBit(0); top >= 0; top = rows.nextSetBit(rows.nextClearBit(top))) {
                set(columns.with(GridAxis.ROW, first + top, first + rows.nextClearBit(top) - 1), true);
            }
        });
    }

    /** Returns whether any cell of a range is a member. */
    public boolean intersects(CellRange range) {
        return bands.subMap(bands.floorKey(range.top()), range.bottom() + 1).values().stream()
                .anyMatch(columns -> columns.rankOf(range.right() + 1) > columns.rankOf(range.left()));
    }

    /** Returns whether any cell of a column is a member, from a row down. */
    public boolean touchesColumn(int column, int fromRow) {
        RangeSet used = usedColumns;
        if (used == null || usedFrom != fromRow) {
            RangeSet all = new RangeSet();
            bands.tailMap(bands.floorKey(fromRow))
                    .values()
                    .forEach(columns ->
                            columns.forEachRange(0, CellIndex.MAX + 1, (from, to) -> all.set(from, to, true)));
            used = all;
            usedColumns = all;
            usedFrom = fromRow;
        }
        return used.contains(column);
    }

    /** Returns whether any cell of a row is a member. */
    public boolean touchesRow(int row) {
        return !columnsOf(row).isEmpty();
    }

    /** Lines that stay together are set at once. */
    private void setMoved(CellRange range, Renumbering change) {
        GridAxis axis = change.axis();
        int line = range.first(axis);
        while (line <= range.last(axis)) {
            int start = change.apply(line++);
            int end = start;
            while (start != Renumbering.GONE && line <= range.last(axis) && change.apply(line) == end + 1) {
                line++;
                end++;
            }
            if (start != Renumbering.GONE) {
                set(range.with(axis, start, end), true);
            }
        }
    }

    /** Moves the bands as they are, none of which reaches the last row. */
    private void spliceBands(int at, int removed, int added) {
        List<CellRange> around = at == 0 || added == 0
                ? List.of()
                : ranges(CellRange.ALL.with(GridAxis.ROW, at, at)).stream()
                        .flatMap(after -> ranges(after.with(GridAxis.ROW, at - 1, at - 1)).stream())
                        .toList();
        RangeSet next = columnsOf(at + removed).copy();
        Map<Integer, RangeSet> later = new TreeMap<>(bands.tailMap(at + removed, false));
        bands.tailMap(at).clear();
        bands.put(at, new RangeSet());
        bands.put(at + added, next);
        later.forEach((row, columns) -> bands.put(row - removed + added, columns));
        joinBands(at, at + added);
        around.forEach(both -> set(both.with(GridAxis.ROW, at, at + added - 1), true));
        changed(at, CellIndex.MAX);
    }

    private void changed(int firstRow, int lastRow) {
        usedColumns = null;
        firstChanged = Math.min(firstChanged, firstRow);
        lastChanged = Math.max(lastChanged, lastRow);
    }

    private void joinBands(int first, int last) {
        for (int row : List.copyOf(bands.subMap(first, last + 1).keySet())) {
            if (row > 0 && columnsOf(row).isSameAs(columnsOf(row - 1))) {
                bands.remove(row);
            }
        }
    }

    private RangeSet columnsOf(int row) {
        return requireNonNull(bands.floorEntry(row)).getValue();
    }
}
