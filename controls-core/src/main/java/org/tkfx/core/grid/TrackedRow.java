package org.tkfx.core.grid;

import org.jspecify.annotations.Nullable;

/** One of a provider's records, and the row in which {@link RowTracker} last found it. */
public final class TrackedRow {
    int row;

    /** Null if the program gives the row none. */
    @Nullable
    Object key;

    /** Null for a row with a key, and for a heading. */
    @Nullable
    Likeness likeness;

    /** The tracker's count of upheavals when the likeness was taken. */
    int upheavals;

    TrackedRow(int row) {
        this.row = row;
    }

    /** Returns the row, or {@link Renumbering#GONE} if the record has been given up. */
    public int row() {
        return row;
    }

    /** Returns whether the record has been given up. */
    public boolean isLost() {
        return row == Renumbering.GONE;
    }

    /** Returns whether the program names the record. */
    public boolean hasKey() {
        return key != null;
    }
}
