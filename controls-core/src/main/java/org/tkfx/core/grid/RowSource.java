package org.tkfx.core.grid;

import org.jspecify.annotations.Nullable;

/** A provider's rows, as far as telling one record from another takes. No method throws. */
public interface RowSource {
    /** Returns the first row that is a record. Those before it are headings, which stay put. */
    int firstRow();

    /** Returns the number of rows; 0 if there is no provider. */
    int rowCount();

    /** Returns whether a row exists and is a record. */
    default boolean holds(int row) {
        return row >= firstRow() && row < rowCount();
    }

    /** Returns the number of columns. */
    int columnCount();

    /** Returns the key by which the program names a row, if it does. */
    @Nullable
    Object key(int row);

    /** Returns a cell's text. */
    String text(int column, int row);
}
