package org.tkfx.internal.list;

import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import org.tkfx.core.scroll.Scroller;

/** Where a list's items lie, in the coordinates of its surface. */
public interface ListLayout {
    /** Returns the horizontal view. */
    Scroller across();

    /** Returns the vertical view. */
    Scroller down();

    /** Returns an item's room, whether it is in view or not. */
    Bounds cell(int index);

    /** Returns the part of an item's room that its figure has. */
    default Bounds figureBox(int index) {
        return figureBoxIn(cell(index), index);
    }

    /** Returns the same, for a caller that knows the item's room. */
    default Bounds figureBoxIn(Bounds room, int index) {
        return room;
    }

    /** Returns the view that the plain wheel and the page keys move. */
    default Scroller mainAxis() {
        return down();
    }

    /** Keeps the view on its items when some come or go. */
    default void spliced(int at, int removed, int added) {}

    /** Returns the item in view that is nearest to a point, or -1 if there is none. */
    int nearest(double x, double y);

    /** Returns the items of which any part is in view. */
    IntStream visible();

    /** Returns the item whose room has a point of the view, or -1. */
    default int itemAt(double x, double y) {
        int index = nearest(x, y);
        return index >= 0 && cell(index).contains(x, y) ? index : -1;
    }

    /** Returns whether any part of an item is in view. */
    default boolean shows(int index) {
        return visible().anyMatch(shown -> shown == index);
    }

    /** Scrolls to an item, as Tk's {@code see} does. */
    void see(int index);

    /** Scrolls to an item by the least. */
    void reveal(int index);

    /** Returns how many indices one step to a side skips; 0 if the list has no such step. */
    int stride(Orientation direction);

    /** Returns the index that lies a window's length before or after one. */
    int pageFrom(int index, int direction);
}
