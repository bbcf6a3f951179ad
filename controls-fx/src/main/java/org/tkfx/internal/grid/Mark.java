package org.tkfx.internal.grid;

import javafx.geometry.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Something small that the stylesheet draws in a box of a grid's viewport.
 *
 * @param opening the part of its cell that shows, if the rest lies under a margin
 */
public record Mark(Kind kind, Bounds box, @Nullable Bounds opening) {
    Mark(Kind kind, Bounds box) {
        this(kind, box, null);
    }

    /** What is drawn, from bottom to top. The name in lower case, with hyphens, is the style class. */
    public enum Kind {
        /** A cell's check box. */
        CELL_BOX,
        /** The tick in it. */
        CELL_TICK,
        /** The arrow in the heading of a column that is sorted upwards. */
        SORT_ASCENDING,
        /** That of one that is sorted downwards. */
        SORT_DESCENDING,
        /** The arrow of the cursor's cell, if that has a list or a calendar. */
        DROP_ARROW,
        /** The heading that is being dragged. */
        MOVED_HEADING,
        /** Where its column would go. */
        COLUMN_DROP,
        /** The cells that the fill handle has been dragged over. */
        FILL_RANGE,
        /** The cell for which a step was refused. */
        REFUSED_CELL,
        /** The corner of the selection that can be dragged. */
        FILL_HANDLE
    }
}
