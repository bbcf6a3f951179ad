package org.tkfx.core.value;

/** One of the four parts into which its margins divide a grid. */
public enum GridRegion {
    /** The body, which scrolls both ways. */
    MAIN,
    /** The top margin, which scrolls sideways. */
    X_MARGIN,
    /** The left margin, which scrolls up and down. */
    Y_MARGIN,
    /** The corner where the margins meet. */
    S_MARGIN
}
