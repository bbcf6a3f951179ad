package org.tkfx.internal.input;

import javafx.scene.input.MouseEvent;

/** The systems whose keys and clicks differ. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    /** Any other, too. */
    LINUX;

    /** Returns the system that {@code os.name} names. It is read each time, so that one test can try all three. */
    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** Returns whether a click has the key that adds to a selection: Command on a Mac, and Control elsewhere. */
    public static boolean isShortcutDown(MouseEvent click) {
        return MAC.isCurrent() ? click.isMetaDown() : click.isControlDown();
    }

    /** Returns whether the program runs on this system. */
    public boolean isCurrent() {
        return this == current();
    }
}
