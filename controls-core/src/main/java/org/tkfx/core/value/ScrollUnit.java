package org.tkfx.core.value;

/** The step of a relative scroll. */
public enum ScrollUnit {
    /** The widget's own small step, such as a character or a line. */
    UNITS,
    /** A little less than the visible part. */
    PAGES
}
