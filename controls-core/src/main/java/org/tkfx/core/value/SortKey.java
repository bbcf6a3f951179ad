package org.tkfx.core.value;

import org.tkfx.core.TkException;

/** A column by which a grid's rows are sorted. */
public record SortKey(int column, boolean descending) {
    /**
     * Creates a key.
     *
     * @throws TkException if the column is negative or above {@link CellIndex#MAX}
     */
    public SortKey {
        CellIndex.check(GridAxis.COLUMN, column);
    }
}
