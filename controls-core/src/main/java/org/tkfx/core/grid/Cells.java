package org.tkfx.core.grid;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/**
 * The values of a sparse grid, column by column. A cell costs a key and a reference, wherever it lies, and lines that
 * move in runs cost nothing for each cell.
 */
public final class Cells<V> {
    private static final int MOST_WAITING = 128;

    private final PagedLines<PagedLines<V>> columns = new PagedLines<>();

    /** Appended rows of one shape, which end at the last row. Columns take many at once far faster than one by one. */
    private final List<V[]> waiting = new ArrayList<>();

    private int waitingLeft;
    private int waitingWidth;

    /** The last row, if {@link #inLastRow} is positive. */
    private int lastRow = -1;

    /** How many cells the last row has; 0 if that row has to be looked for. */
    private int inLastRow;

    private long writes;

    /** Is kept only by whoever is still working on it. */
    private WeakReference<@Nullable Rehearsal> rehearsal = new WeakReference<>(null);

    /** Takes the cells one by one. It must not add or remove any. */
    public interface Visitor<V> {
        /** Takes one cell. */
        void visit(int column, int row, V value);
    }

    /** A move of rows that is worked out a column at a time, so that making it takes next to no time. */
    public final class Rehearsal {
        private final Renumbering change;
        private final Map<PagedLines<V>, Moved<V>> moved = new HashMap<>();

        private Rehearsal(Renumbering change) {
            this.change = change;
        }

        /** Works out one column. If that changes before the move, it is simply moved then. */
        public void prepare(int column) {
            settle();
            PagedLines<V> cells = columns.get(column);
            if (cells != null) {
                moved.put(cells, new Moved<>(cells.version(), cells.renumbered(change)));
            }
        }

        /** Returns the move, which is quick for as long as this is kept. */
        public Renumbering change() {
            return change;
        }
    }

    private record Moved<V>(int version, PagedLines<V> cells) {}

    /** Starts to work out a move of rows, and changes nothing. */
    public Rehearsal rehearse(Renumbering change) {
        Rehearsal fresh = new Rehearsal(change);
        rehearsal = new WeakReference<>(fresh);
        return fresh;
    }

    /** Returns whether there is no cell. */
    public boolean isEmpty() {
        return columns.isEmpty() && waiting.isEmpty();
    }

    /** Returns about how many cells have ever been set or cleared, other than by appending. */
    public long writes() {
        return writes;
    }

    /** Returns a cell's value. */
    public @Nullable V get(int column, int row) {
        settle();
        PagedLines<V> cells = columns.get(column);
        return cells == null ? null : cells.get(row);
    }

    /** Sets a cell's value, or with null removes it, and returns the one before. */
    public @Nullable V put(int column, int row, @Nullable V value) {
        settle();
        writes++;
        PagedLines<V> found = columns.get(column);
        PagedLines<V> cells = found != null ? found : new PagedLines<>();
        V before = cells.put(row, value);
        if (found == null || cells.isEmpty()) {
            columns.put(column, cells.isEmpty() ? null : cells);
        }
        if (inLastRow > 0 && (before == null) != (value == null)) {
            count(row, value == null ? -1 : 1);
        }
        return before;
    }

    /**
     * Sets cells side by side and keeps the array, if their row lies below every cell; returns whether it has done so.
     */
    public boolean append(int column, int row, V[] values) {
        if (values.length == 0 || row <= last(GridAxis.ROW)) {
            return false;
        }
        if (waiting.size() == MOST_WAITING
                || row != lastRow + 1
                || column != waitingLeft
                || values.length != waitingWidth) {
            settle();
        }
        waiting.add(values);
        waitingLeft = column;
        waitingWidth = values.length;
        count(row, values.length);
        return true;
    }

    /** Returns the last column or row that has a cell, or -1. */
    public int last(GridAxis axis) {
        if (axis == GridAxis.ROW && inLastRow == 0) {
            lastRow = -1;
            columns.forEach(0, CellIndex.MAX, (column, cells) -> count(cells.last(), 1));
        }
        return axis == GridAxis.ROW
                ? lastRow
                : Math.max(columns.last(), waiting.isEmpty() ? -1 : waitingLeft + waitingWidth - 1);
    }

    /** Returns whether a column has any cell. */
    public boolean hasColumn(int column) {
        settle();
        return columns.get(column) != null;
    }

    /** Returns the columns that have a cell, in order. */
    public List<Integer> columns() {
        settle();
        List<Integer> used = new ArrayList<>();
        columns.forEach(0, CellIndex.MAX, (column, cells) -> used.add(column));
        return used;
    }

    /** Visits the cells that exist in a range, column by column and each from the top. */
    public void forEach(CellRange range, Visitor<V> visitor) {
        settle();
        columns.forEach(
                range.left(),
                range.right(),
                (column, cells) ->
                        cells.forEach(range.top(), range.bottom(), (row, value) -> visitor.visit(column, row, value)));
    }

    /** Returns the smallest range around the cells in one, if they fill at least half of that. */
    public Optional<CellRange> denseCore(CellRange range) {
        long[] count = {0};
        int[] box = {CellIndex.MAX, CellIndex.MAX, 0, 0};
        forEach(range, (column, row, value) -> {
            count[0]++;
            box[0] = Math.min(box[0], column);
            box[1] = Math.min(box[1], row);
            box[2] = column;
            box[3] = Math.max(box[3], row);
        });
        return Optional.of(new CellRange(box[0], box[1], box[2], box[3]))
                .filter(core -> count[0] > 0 && core.size() <= 2 * count[0]);
    }

    /** Removes the cells in a range. */
    public void clear(CellRange range) {
        Renumbering rows = Renumbering.delete(GridAxis.ROW, range.top(), range.bottom());
        for (int column : columns()) {
            if (range.contains(column, range.top())) {
                PagedLines<V> cells = Objects.requireNonNull(columns.get(column));
                writes += Math.max(0, Math.min(cells.last(), range.bottom()) - range.top() + 1);
                cells.renumber(rows);
                columns.put(column, cells.isEmpty() ? null : cells);
            }
        }
        inLastRow = 0;
    }

    /** Moves or drops whole rows or columns. */
    public void renumber(Renumbering change) {
        settle();
        if (change.axis() == GridAxis.COLUMN) {
            columns.renumber(change);
        } else {
            Rehearsal ready = rehearsal.get();
            Map<PagedLines<V>, Moved<V>> moved = ready != null && ready.change.equals(change) ? ready.moved : Map.of();
            for (int column : columns()) {
                PagedLines<V> cells = Objects.requireNonNull(columns.get(column));
                Moved<V> prepared = moved.get(cells);
                if (prepared != null && prepared.version == cells.version()) {
                    cells = prepared.cells;
                } else {
                    cells.renumber(change);
                }
                columns.put(column, cells.isEmpty() ? null : cells);
            }
        }
        inLastRow = 0;
    }

    private void settle() {
        if (!waiting.isEmpty()) {
            dealOutWaiting();
        }
    }

    private void dealOutWaiting() {
        Object[][] rows = waiting.toArray(Object[][]::new);
        Object[] down = new Object[rows.length];
        for (int i = 0; i < waitingWidth; i++) {
            for (int row = 0; row < rows.length; row++) {
                down[row] = rows[row][i];
            }
            PagedLines<V> cells = Objects.requireNonNullElseGet(columns.get(waitingLeft + i), PagedLines::new);
            cells.appendAll(lastRow + 1 - rows.length, down);
            columns.put(waitingLeft + i, cells);
        }
        waiting.clear();
    }

    private void count(int row, int cells) {
        inLastRow = row > lastRow ? cells : row == lastRow ? inLastRow + cells : inLastRow;
        lastRow = Math.max(lastRow, row);
    }
}
