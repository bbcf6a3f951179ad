package org.tkfx.x11;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Locale;

/** The window managers that test/with-display can start, each with the key and the button that resize a window. */
enum Manager {
    OPENBOX("alt", 3),
    METACITY("super", 2),
    I3("alt", 3);

    static final Manager RUNNING = valueOf(
            requireNonNullElse(System.getenv("TKFX_WINDOW_MANAGER"), "openbox").toUpperCase(Locale.ROOT));

    final String resizeKey;
    final int resizeButton;

    Manager(String resizeKey, int resizeButton) {
        this.resizeKey = resizeKey;
        this.resizeButton = resizeButton;
    }

    /** Skips the rest of a test under this manager, for something that Tk cannot do there either. */
    void skipBecauseIt(String reason) {
        assumeFalse(this == RUNNING, name().toLowerCase(Locale.ROOT) + " " + reason);
    }
}
