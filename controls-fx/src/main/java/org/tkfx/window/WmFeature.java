package org.tkfx.window;

/** What {@link Wm#supports} can be asked about: the things that JavaFX alone cannot say to a window manager. */
public enum WmFeature {
    /** {@code client} and {@code command}. */
    SESSION_HINTS,
    /** {@code iconname}, {@code iconposition} and {@code iconwindow}. */
    ICON_HINTS,
    /** {@code colormapwindows}. */
    COLORMAP_WINDOWS,
    /** {@code group}. */
    GROUP,
    /** {@code focusmodel}. */
    FOCUS_MODEL,
    /**
     * {@code positionfrom} and {@code sizefrom}, and a grid and an aspect that hold during a drag, not just after it.
     */
    SIZE_HINTS,
    /** Protocols other than {@code WM_DELETE_WINDOW} and {@code WM_TAKE_FOCUS}. */
    PROTOCOLS,
    /** A {@code stackorder} that is the window manager's own. */
    TRUE_STACKING,
    /** {@code transientFor} and {@code overrideredirect} on a stage that has been shown. */
    LATE_RESTYLING,
    /** {@code frame} and {@code wrapper}, and the ids, atoms, visuals, server and bell of {@link Widgets}. */
    SERVER_QUERIES
}
