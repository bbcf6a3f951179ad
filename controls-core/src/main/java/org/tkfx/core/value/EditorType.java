package org.tkfx.core.value;

/** How the cells of a grid's column are edited. */
public enum EditorType {
    /** By whichever of the others suits the column's values. */
    AUTO,
    /** In an entry. */
    TEXT,
    /** By a check box. */
    CHECK,
    /** In an entry with a list of the values that are allowed. */
    CHOICE,
    /** In an entry with a calendar. */
    DATE
}
