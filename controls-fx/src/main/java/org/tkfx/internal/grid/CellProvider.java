package org.tkfx.internal.grid;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;

/** The program's value provider, whose class the parts cannot name. */
public interface CellProvider {
    /**
     * Returns whether the grid has a provider now. If not, the rest must not be called.
     */
    boolean exists();

    /** Returns a cell's value, or null. */
    @Nullable
    Object valueAt(int column, int row);

    /** Returns whether the user's edits of a cell go to the provider. */
    boolean isEditable(CellIndex cell);

    /** Hands the provider an edit. */
    void setValue(CellIndex cell, String text);

    /** Returns the key of a row's record, or null. */
    @Nullable
    Object rowKey(int row);
}
