package org.tkfx.core.value;

/** How a window comes by the focus. */
public enum FocusModel {
    /** It claims the focus itself. */
    ACTIVE,
    /** The window manager gives it. */
    PASSIVE
}
