package org.tkfx.core.value;

/** How a window shows. */
public enum WindowState {
    /** On the screen. */
    NORMAL,
    /** Minimized. */
    ICONIC,
    /** Hidden, and unknown to the window manager. */
    WITHDRAWN,
    /** Maximized. */
    ZOOMED,
    /** Serving as the icon of another window. It cannot be set. */
    ICON
}
