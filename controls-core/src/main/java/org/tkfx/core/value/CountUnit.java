package org.tkfx.core.value;

/** What to count between two indices of a text. */
public enum CountUnit {
    /** Characters, elided or not. */
    CHARS,
    /** Characters that are not elided. */
    DISPLAY_CHARS,
    /** Characters and embedded things that are not elided. */
    DISPLAY_INDICES,
    /** Starts of display lines. */
    DISPLAY_LINES,
    /** Characters and embedded things, elided or not. */
    INDICES,
    /** Line breaks. */
    LINES,
    /** Pixels from the left edge of the first index to that of the second. */
    X_PIXELS,
    /** Pixels from the top of the first index's display line to that of the second's. */
    Y_PIXELS
}
