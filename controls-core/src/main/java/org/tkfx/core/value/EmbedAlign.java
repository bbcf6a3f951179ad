package org.tkfx.core.value;

/** Where an embedded node or image sits in a line that is taller than it. */
public enum EmbedAlign {
    /** At the top of the line. */
    TOP,
    /** In the middle of the line. */
    CENTER,
    /** At the bottom of the line. */
    BOTTOM,
    /** Standing on the baseline. */
    BASELINE
}
