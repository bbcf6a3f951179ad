package org.tkfx.core.value;

/** A grid's rows or its columns. Either is called a line. */
public enum GridAxis {
    /** The columns, which x counts. */
    COLUMN,
    /** The rows, which y counts. */
    ROW;

    /** Returns the other axis. */
    public GridAxis across() {
        return this == ROW ? COLUMN : ROW;
    }
}
