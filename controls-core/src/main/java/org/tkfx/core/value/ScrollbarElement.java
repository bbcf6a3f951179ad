package org.tkfx.core.value;

/** The parts of a scrollbar, from its top or left end. */
public enum ScrollbarElement {
    /** The top or left arrow. */
    ARROW1,
    /** The trough before the slider. */
    TROUGH1,
    /** The slider. */
    SLIDER,
    /** The trough after the slider. */
    TROUGH2,
    /** The bottom or right arrow. */
    ARROW2;

    /** Returns whether this is one of the two parts of the trough. */
    public boolean isTrough() {
        return this == TROUGH1 || this == TROUGH2;
    }
}
