package org.tkfx.core.value;

/** What a grid selects at the least. */
public enum SelectUnit {
    /** Single cells. */
    CELL,
    /** Whole columns. */
    COLUMN,
    /** Whole rows. */
    ROW
}
