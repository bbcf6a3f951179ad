package org.tkfx.core.value;

import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;

/** The place of a cell in a grid. Columns and rows count from 0 to {@link #MAX}. */
public record CellIndex(int column, int row) {
    /** The last column and the last row. */
    public static final int MAX = 2_000_000_000;

    /**
     * Creates an index.
     *
     * @throws TkException if a coordinate is negative or above {@link #MAX}
     */
    public CellIndex {
        check(GridAxis.COLUMN, column);
        check(GridAxis.ROW, row);
    }

    /**
     * Returns the number of a row or column that a grid can have.
     *
     * @throws TkException if it is negative or above {@link #MAX}
     */
    public static int check(GridAxis axis, long line) {
        if (line < 0 || line > MAX) {
            throw TkException.bad(Keywords.nameOf(axis), line, "from 0 to " + MAX);
        }
        return (int) line;
    }

    /** Returns the column or the row. */
    public int on(GridAxis axis) {
        return axis == GridAxis.ROW ? row : column;
    }

    /** Returns this index with another column or row. */
    public CellIndex with(GridAxis axis, int line) {
        return axis == GridAxis.ROW ? new CellIndex(column, line) : new CellIndex(line, row);
    }
}
