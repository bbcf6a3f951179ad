package org.tkfx.internal.grid;

import javafx.geometry.Point2D;

/** A press of the mouse on a part of a grid that does something other than select, until its release. */
interface Stroke {
    /** Follows the pointer, in the control's coordinates. */
    void moved(Point2D pointer);

    /** Takes its marks away, and with {@code completes} does what it was for. */
    void end(boolean completes);
}
