package org.tkfx.internal.grid;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.font.Fonts;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.ColumnType;
import org.tkfx.internal.item.Surround;

/** Finds the program's columns by their place in the grid. The first lies just after the left margin. */
final class GridColumns {
    /** The most blank columns that are made to keep the others over their cells. */
    private static final int MOST_BLANKS = 10_000;

    private final GridHost host;

    GridColumns(GridHost host) {
        this.host = host;
    }

    List<Column> all() {
        return host.columns();
    }

    /** Returns the grid's number for the first of them. */
    int first() {
        return host.margin(GridAxis.COLUMN);
    }

    /** Returns the row that shows their headings, or -1. */
    int headingRow() {
        return host.margin(GridAxis.ROW) - 1;
    }

    /** Returns a column's heading or, with no top margin, its first cell. */
    CellIndex headOf(int column) {
        return new CellIndex(column, Math.max(0, headingRow()));
    }

    /** Returns whether a cell is the heading of a column of the body. */
    boolean isHeading(CellIndex cell) {
        return cell.row() == headingRow() && cell.column() >= first();
    }

    @Nullable
    Column at(int column) {
        List<Column> columns = all();
        int index = columns.isEmpty() ? -1 : column - first();
        return index >= 0 && index < columns.size() ? columns.get(index) : null;
    }

    /** Returns the column of a cell of the body. */
    @Nullable
    Column over(int column, int row) {
        Column found = at(column);
        return found != null && row > headingRow() ? found : null;
    }

    ColumnType typeOf(int column, int row) {
        Column found = over(column, row);
        return found == null ? ColumnType.TEXT : found.type();
    }

    ColumnType typeOf(CellIndex cell) {
        return typeOf(cell.column(), cell.row());
    }

    /** Returns what its column adds to a cell. A heading only lies as the values below it do. */
    Surround surround(int column, int row) {
        Column found = at(column);
        if (found == null || row < headingRow()) {
            return Surround.NONE;
        }
        ColumnType type = found.type();
        return row == headingRow()
                ? new Surround(null, found.anchor(), type.anchor(), null, null, UnaryOperator.identity())
                : new Surround(found.style(), found.anchor(), type.anchor(), null, null, type::shown);
    }

    /** Returns the text that its column gives a heading's cell; for any other cell, the empty string. */
    String titleAt(int column, int row) {
        Column found = row == headingRow() ? at(column) : null;
        return found == null ? "" : found.text();
    }

    /** Returns a surround in the font of strong headings. */
    Surround strengthen(Surround surround) {
        return surround.formatted(null, Fonts.variant(host.plainLook().metrics().font(), true, null));
    }

    /**
     * Returns what has the columns go along with their cells.
     *
     * @throws TkException if they would lie too far apart
     */
    Runnable planMove(Renumbering change) {
        if (change.axis() != GridAxis.COLUMN || all().isEmpty()) {
            return () -> {};
        }
        NavigableMap<Integer, Column> moved = new TreeMap<>();
        for (int i = 0; i < all().size(); i++) {
            int line = change.apply((int) Math.min((long) first() + i, CellIndex.MAX));
            if (line >= first()) {
                moved.put(line - first(), all().get(i));
            }
        }
        int count = moved.isEmpty() ? 0 : moved.lastKey() + 1;
        if (count - moved.size() > MOST_BLANKS) {
            throw TkException.bad("gap between the declared columns", count - moved.size(), "at most " + MOST_BLANKS);
        }
        return () -> host.arrangeColumns(count, moved);
    }
}
