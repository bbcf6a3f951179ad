package org.tkfx.core.value;

/** Who asked for a window's position or size. */
public enum Requester {
    /** The program, which a window manager may overrule. */
    PROGRAM,
    /** The user. */
    USER
}
