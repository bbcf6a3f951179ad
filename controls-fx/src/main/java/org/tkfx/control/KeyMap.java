package org.tkfx.control;

/** Which default keys a control has. */
public enum KeyMap {
    /** The platform's keys, and each of Tk's that does not clash with them. */
    PLATFORM,
    /** Exactly the keys of Tk's manual. */
    TK
}
