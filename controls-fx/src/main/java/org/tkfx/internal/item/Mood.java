package org.tkfx.internal.item;

/** The state of an item, on which its colours depend. */
public enum Mood {
    NORMAL,
    /** Under the keyboard's cursor. */
    ACTIVE,
    SELECTED,
    DISABLED
}
