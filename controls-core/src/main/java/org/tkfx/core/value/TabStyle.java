package org.tkfx.core.value;

/** How a line's tabs are matched with its tab stops. */
public enum TabStyle {
    /** The nth tab goes to the nth stop, or is as wide as a space if the text is past that. */
    TABULAR,
    /** A tab goes to the first stop that lies beyond the text before it. */
    WORDPROCESSOR
}
