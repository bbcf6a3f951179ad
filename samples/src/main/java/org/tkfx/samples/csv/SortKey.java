package org.tkfx.samples.csv;

/**
 * A column to sort by.
 *
 * @param column the grid's column, so 1 is the file's first
 * @param descending whether the largest comes first
 */
record SortKey(int column, boolean descending) {
    SortKey {
        if (column < 1) {
            throw new IllegalArgumentException("bad column " + column + " to sort by: must be 1 or more");
        }
    }
}
