package org.tkfx.core.value;

/** The neighbour that a mark stays with when text is inserted at it. */
public enum Gravity {
    /** The mark stays before the new text. */
    LEFT,
    /** The mark ends up after the new text. */
    RIGHT
}
