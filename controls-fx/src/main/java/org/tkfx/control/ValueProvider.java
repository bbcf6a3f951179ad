package org.tkfx.control;

import org.jspecify.annotations.Nullable;

/**
 * The values of a grid whose data lives elsewhere. The grid asks for those that it shows, and keeps none. A cell that
 * is set in the grid hides the provider's value.
 *
 * <pre>{@code
 * grid.setRowCount(1_000_000_000);
 * grid.setColumnCount(100);
 * grid.setValueProvider((column, row) -> (long) column * row);
 * }</pre>
 */
@FunctionalInterface
public interface ValueProvider {
    /** Returns a {@link DisplayItem}, anything else to be shown as its string, or null for an empty cell. */
    @Nullable
    Object valueAt(int column, int row);

    /** Returns whether the user's edits of a cell go to {@link #setValue}. If not, only an empty cell can be edited. */
    default boolean isEditable(int column, int row) {
        return false;
    }

    /** Takes the user's edit of a cell that {@link #isEditable}. */
    default void setValue(int column, int row, String text) {
        throw new UnsupportedOperationException("the provider takes no edits");
    }

    /**
     * Names the record in a row, by anything whose {@code equals} tells it from the others, such as its id. After a
     * {@link TixGrid#refresh}, the selection, an open edit and undo then follow the record to its new row. With no key,
     * they are given up if the record seems to have left its row.
     */
    default @Nullable Object rowKey(int row) {
        return null;
    }
}
