package org.tkfx.core.value;

/** How a 3-D border makes the area inside it look. */
public enum Relief {
    /** Level with its surroundings: the border takes room but is not seen. */
    FLAT,
    /** Standing out. */
    RAISED,
    /** Pressed in. */
    SUNKEN,
    /** Ringed by a furrow. */
    GROOVE,
    /** Ringed by a crest. */
    RIDGE,
    /** Ringed by a plain line. */
    SOLID
}
