package org.tkfx.core.form;

import java.util.List;

/** A side of a child. */
public enum Edge {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM;

    /** The four sides, in the order in which Tix lists them. */
    public static final List<Edge> ALL = List.of(values());

    /** Returns the dimension in which this side moves. */
    public Axis axis() {
        return this == LEFT || this == RIGHT ? Axis.X : Axis.Y;
    }

    /** Returns whether this is the right or the bottom side. */
    public boolean isFar() {
        return this == RIGHT || this == BOTTOM;
    }
}
