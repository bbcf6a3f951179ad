package org.tkfx.core.value;

/** How a list marks its active entry, the keyboard's cursor. */
public enum ActiveStyle {
    /** A dotted box around it. */
    DOTBOX,
    /** Not at all. */
    NONE,
    /** A line under its text. */
    UNDERLINE
}
