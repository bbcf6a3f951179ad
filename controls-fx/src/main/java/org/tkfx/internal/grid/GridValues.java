package org.tkfx.internal.grid;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ShownItem;

/** Reads a grid's cells. Each holds a string, a display item, or else whatever the value provider has. */
public final class GridValues {
    private static final int LETTERS = 26;
    private static final int LEAST_ROW_DIGITS = 3;

    private final GridHost host;
    private final Cells<Object> cells;
    private final CellProvider provider;
    private final DisplayItems items;
    private final LineCount columns;
    private final LineCount rows;

    GridValues(GridHost host, Cells<Object> cells, CellProvider provider, DisplayItems items) {
        this.host = host;
        this.cells = cells;
        this.provider = provider;
        this.items = items;
        columns = new LineCount(GridAxis.COLUMN, host, cells);
        rows = new LineCount(GridAxis.ROW, host, cells);
    }

    static String textOf(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }

    /** Returns the numbers of the rows or of the columns. */
    public LineCount count(GridAxis axis) {
        return axis == GridAxis.ROW ? rows : columns;
    }

    /** Returns what is set in a cell, or null. */
    public @Nullable Object stored(CellIndex cell) {
        return cells.get(cell.column(), cell.row());
    }

    /** Returns what is set in a cell, or else the provider's value, or null. */
    public @Nullable Object value(int column, int row) {
        Object stored = cells.get(column, row);
        if (stored != null || !provider.exists() || column >= columns.scrollable() || row >= rows.scrollable()) {
            return stored;
        }
        try {
            return provider.valueAt(column, row);
        } catch (RuntimeException e) {
            Callbacks.report(e);
            return null;
        }
    }

    /** Returns a cell's text; an empty cell has the empty string. */
    public String text(CellIndex cell) {
        return textOf(value(cell.column(), cell.row()));
    }

    /** Returns a cell's text, or the label that it shows for want of one. */
    public String shownText(CellIndex cell) {
        String text = text(cell);
        return text.isEmpty() ? label(cell.column(), cell.row()) : text;
    }

    /** Returns what an empty cell shows: a column's letters or a row's number in the outermost margin, or nothing. */
    String label(int column, int row) {
        int x = columns.margin() > 0 ? column - 1 : column;
        int y = rows.margin() > 0 ? row - 1 : row;
        if (!host.isAutoLabels() || (x < 0) == (y < 0)) {
            return "";
        }
        if (x < 0) {
            return Integer.toString(y + 1);
        }
        StringBuilder letters = new StringBuilder();
        for (int rest = x; rest >= 0; rest = rest / LETTERS - 1) {
            letters.append((char) ('A' + rest % LETTERS));
        }
        return letters.reverse().toString();
    }

    /** Returns how many digits an automatic margin keeps room for. */
    int rowDigits() {
        return digitsOf(rows.scrollable());
    }

    static int digitsOf(int rowCount) {
        return Math.max(LEAST_ROW_DIGITS, Integer.toString(rowCount).length());
    }

    boolean hasProvider() {
        return provider.exists();
    }

    /** Returns the cells that are set, to be read only. */
    Cells<Object> cells() {
        return cells;
    }

    /** Returns a value as a display item, or null if it is none. */
    @Nullable
    ShownItem asItem(@Nullable Object value) {
        return items.isItem(value) ? items.of(value) : null;
    }

    Figure figure(Object value) {
        ShownItem item = asItem(value);
        return item != null ? item.figure() : Figure.of(host.plainLook(), value.toString(), Figure.NO_UNDERLINE, null);
    }
}
