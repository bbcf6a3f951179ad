package org.tkfx.core.value;

/** How the mouse and the keys select. A program may select whatever it likes in any mode. */
public enum SelectMode {
    /** One at a time, by a click. */
    SINGLE,
    /** One at a time, following the pointer and the arrow keys. */
    BROWSE,
    /** Any number. */
    MULTIPLE,
    /** Ranges, with Shift to extend and Control to toggle. */
    EXTENDED,
    /** As {@link #BROWSE} for the keys, while dragging moves an entry. Only an HListbox has it. */
    DRAGDROP;

    /** Returns whether the user can select more than one. */
    public boolean allowsMany() {
        return this == MULTIPLE || this == EXTENDED;
    }
}
