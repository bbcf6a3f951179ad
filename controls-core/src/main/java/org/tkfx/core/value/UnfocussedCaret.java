package org.tkfx.core.value;

/** How the caret shows while a text does not have the focus. */
public enum UnfocussedCaret {
    /** Not at all. */
    NONE,
    /** As an outline. */
    HOLLOW,
    /** Filled, as with the focus, but steady. */
    SOLID
}
