package org.tkfx.internal.item;

import javafx.geometry.Bounds;

/** A line around a box that marks an item. */
public record Outline(Bounds box, Kind kind) {
    /** What is marked. The name in lower case, with hyphens, is the line's style class. */
    public enum Kind {
        /** The keyboard's cursor. */
        CURSOR,
        /** The cursor, where it lies on the selection's colour. */
        SELECTED_CURSOR,
        /** Where a drag comes from. */
        DRAG_SITE,
        /** Where a drag would drop. */
        DROP_SITE,
        /** The box that the user draws around items to select them. */
        RUBBER_BAND
    }
}
