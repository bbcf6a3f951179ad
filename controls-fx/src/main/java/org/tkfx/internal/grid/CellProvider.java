package org.tkfx.internal.grid;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;

/** Where the values of the cells that are not set come from: the program's value provider, or a table's records. */
public interface CellProvider {
    /** Stands for a value that could not be had. */
    Object UNREADABLE = new Object();

    /** Returns whether the grid has a provider now. If not, only the default methods may be called. */
    boolean exists();

    /** Returns a cell's value, or null. */
    @Nullable
    Object valueAt(int column, int row);

    /** Returns whether the user's edits of a cell go to the provider. */
    boolean isEditable(CellIndex cell);

    /** Hands the provider an edit, and returns why it is refused if the provider can say. */
    Optional<String> setValue(CellIndex cell, CellContent content);

    /** Returns the key of a row's record, or null. */
    default @Nullable Object rowKey(int row) {
        return null;
    }

    /** Returns whether these are a table's records, which are followed exactly and fill the whole body. */
    default boolean isTable() {
        return false;
    }

    /** Returns how many rows or columns a table's body has. */
    default int count(GridAxis axis) {
        return 0;
    }

    /** Returns a table's record in a row, or null. */
    default @Nullable TrackedRow follow(int row) {
        return null;
    }

    /** Returns whether a table's list is telling of a change, during which JavaFX lets nobody write to it. */
    default boolean isChanging() {
        return false;
    }

    /** Has a table put its records in order, if some have changed. */
    default void settle() {}

    /** Runs one of the user's steps, during which a table keeps its order. */
    default <R> R during(Supplier<R> step) {
        return step.get();
    }
}
