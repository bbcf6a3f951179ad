package org.tkfx.core.value;

/** What a widget lets its user do. */
public enum State {
    /** Everything. */
    NORMAL,
    /** Select and copy, but not edit. */
    READONLY,
    /** Nothing but scroll. */
    DISABLED
}
