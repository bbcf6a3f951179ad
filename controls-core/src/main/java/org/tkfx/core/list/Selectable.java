package org.tkfx.core.list;

import java.util.Optional;

/**
 * What the select modes work on. A span is a range in a list and a rectangle in a grid, given by any two opposite ends.
 *
 * @param <P> a place: an index or a cell
 */
public interface Selectable<P> {
    /** Returns the fixed end of a span that is being drawn out. */
    Optional<P> anchor();

    /** Sets that end. */
    void setAnchor(P place);

    /** Returns whether a place is selected. */
    boolean includes(P place);

    /** Selects or deselects a span. */
    void set(P from, P to, boolean selected);

    /** Selects every place. */
    void selectAll();

    /** Deselects every place. */
    void clear();

    /** Takes note of the selection, as the ground that a span is drawn out over. */
    void remember();

    /** Gives the span from the anchor to {@code end} its remembered state back. */
    void restore(P anchor, P end);
}
