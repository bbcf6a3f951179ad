package org.tkfx.core.grid;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.SparseList;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** The values of a sparse grid. A cell costs a key and a reference, wherever it lies. */
public final class Cells<V> {
    /** Rows are kept in pages, so that a new one shifts few others in whatever order they come. */
    private static final int PAGE_BITS = 10;

    private final SparseList<SparseList<SparseList<V>>> pages = new SparseList<>();
    /** No cell lies right of this column. */
    private int columnBound = -1;

    private boolean boundIsExact = true;

    /** Takes the cells one by one. It must not add or remove any. */
    public interface Visitor<V> {
        /** Takes one cell. */
        void visit(int column, int row, V value);
    }

    /** Returns a cell's value. */
    public @Nullable V get(int column, int row) {
        SparseList<V> cells = row(row);
        return cells == null ? null : cells.get(column);
    }

    /** Sets a cell's value, or with null removes it, and returns the one before. */
    public @Nullable V put(int column, int row, @Nullable V value) {
        SparseList<V> found = row(row);
        SparseList<V> cells = found != null ? found : new SparseList<>();
        V before = cells.get(column);
        cells.put(column, value);
        if (found == null || cells.size() == 0) {
            putRow(row, cells);
        }
        if (value != null) {
            columnBound = Math.max(columnBound, column);
        } else if (column == columnBound) {
            boundIsExact = false;
        }
        return before;
    }

    /**
     * Sets cells side by side in one step, if their row has none from {@code column} on; returns whether it has done
     * so.
     */
    public boolean append(int column, int row, List<? extends V> values) {
        SparseList<V> cells = Objects.requireNonNullElseGet(row(row), SparseList::new);
        if (values.isEmpty() || cells.rankOf(column) < cells.size()) {
            return false;
        }
        cells.append(column, values);
        putRow(row, cells);
        columnBound = Math.max(columnBound, lastKey(cells));
        return true;
    }

    /** Returns the last column or row that has a cell, or -1. */
    public int last(GridAxis axis) {
        if (pages.size() == 0) {
            return -1;
        }
        return axis == GridAxis.ROW ? lastKey(pages.valueAt(pages.size() - 1)) : lastColumn();
    }

    /** Visits the cells that exist in a range, row by row. */
    public void forEach(CellRange range, Visitor<V> visitor) {
        forEachRow(range.top(), range.bottom(), (row, cells) -> {
            for (int i = cells.rankOf(range.left()); i < cells.size() && cells.keyAt(i) <= range.right(); i++) {
                visitor.visit(cells.keyAt(i), row, cells.valueAt(i));
            }
        });
    }

    /** Moves or drops whole rows or columns. */
    public void renumber(Renumbering change) {
        SparseList<SparseList<V>> rows = new SparseList<>();
        if (change.axis() == GridAxis.ROW) {
            forEachRow(change.first(), change.last(), rows::put);
            // From the end, so that nothing is shifted.
            for (int i = rows.size() - 1; i >= 0; i--) {
                putRow(rows.keyAt(i), null);
            }
            rows.renumber(change::apply);
        } else {
            forEachRow(0, CellIndex.MAX, (row, cells) -> {
                cells.renumber(change::apply);
                rows.put(row, cells.size() == 0 ? cells : null);
            });
            columnBound = CellIndex.MAX;
        }
        for (int i = 0; i < rows.size(); i++) {
            putRow(rows.keyAt(i), rows.valueAt(i));
        }
        boundIsExact = false;
    }

    private int lastColumn() {
        if (!boundIsExact) {
            int found = -1;
            for (int page = 0; page < pages.size() && found < columnBound; page++) {
                SparseList<SparseList<V>> rows = pages.valueAt(page);
                for (int i = 0; i < rows.size(); i++) {
                    found = Math.max(found, lastKey(rows.valueAt(i)));
                }
            }
            columnBound = found;
            boundIsExact = true;
        }
        return columnBound;
    }

    private @Nullable SparseList<V> row(int row) {
        SparseList<SparseList<V>> page = pages.get(row >> PAGE_BITS);
        return page == null ? null : page.get(row);
    }

    /** No empty row or page is kept. */
    private void putRow(int row, @Nullable SparseList<V> cells) {
        SparseList<SparseList<V>> page = Objects.requireNonNullElseGet(pages.get(row >> PAGE_BITS), SparseList::new);
        page.put(row, cells == null || cells.size() == 0 ? null : cells);
        pages.put(row >> PAGE_BITS, page.size() == 0 ? null : page);
    }

    private void forEachRow(int first, int last, BiConsumer<Integer, SparseList<V>> action) {
        for (int page = pages.rankOf(first >> PAGE_BITS);
                page < pages.size() && pages.keyAt(page) <= last >> PAGE_BITS;
                page++) {
            SparseList<SparseList<V>> rows = pages.valueAt(page);
            for (int i = rows.rankOf(first); i < rows.size() && rows.keyAt(i) <= last; i++) {
                action.accept(rows.keyAt(i), rows.valueAt(i));
            }
        }
    }

    private static int lastKey(SparseList<?> list) {
        return list.keyAt(list.size() - 1);
    }
}
