package org.tkfx.core.form;

import org.tkfx.core.value.Fill;

/** One of a form's two dimensions, which are solved apart from each other. */
public enum Axis {
    X,
    Y;

    /** Returns the other dimension. */
    public Axis across() {
        return this == X ? Y : X;
    }

    /** Returns the left or the top side. */
    public Edge near() {
        return this == X ? Edge.LEFT : Edge.TOP;
    }

    /** Returns the right or the bottom side. */
    public Edge far() {
        return this == X ? Edge.RIGHT : Edge.BOTTOM;
    }

    boolean isFilledBy(Fill fill) {
        return fill == Fill.BOTH || fill == (this == X ? Fill.X : Fill.Y);
    }
}
