package org.tkfx.control;

/** Where a label stands: the first letter is the side, and a second letter the end of that side. */
public enum LabelPosition {
    /** Above, at the left. */
    NW,
    /** Above, centred. */
    N,
    /** Above, at the right. */
    NE,
    /** To the right, at the top. */
    EN,
    /** To the right, centred. */
    E,
    /** To the right, at the bottom. */
    ES,
    /** Below, at the right. */
    SE,
    /** Below, centred. */
    S,
    /** Below, at the left. */
    SW,
    /** To the left, at the bottom. */
    WS,
    /** To the left, centred. */
    W,
    /** To the left, at the top. */
    WN
}
