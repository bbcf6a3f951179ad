package org.tkfx.core.value;

/** The look of the line under tagged characters. */
public enum UnderlineStyle {
    /** A plain rule. */
    SOLID,
    /** A squiggle, as under a mistake. */
    WAVY,
    /** A row of dots. */
    DOTTED
}
