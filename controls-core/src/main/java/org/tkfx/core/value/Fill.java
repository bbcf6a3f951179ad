package org.tkfx.core.value;

/** The directions in which a child of a form takes the room of its springs. */
public enum Fill {
    /** The child keeps its natural size. */
    NONE,
    /** The child takes the room of its left and right springs. */
    X,
    /** The child takes the room of its top and bottom springs. */
    Y,
    /** The child takes the room of all its springs. */
    BOTH
}
