package org.tkfx.core.value;

/** What the user has done to change a cell. */
public enum EditCause {
    /** Used the cell's editor, or its check box. */
    TYPING,
    /** Pasted. */
    PASTE,
    /** Pressed Delete, or cut. */
    DELETE,
    /** Dragged the fill handle, or filled down or to the right. */
    FILL,
    /** Taken a step back, or repeated one. */
    UNDO
}
