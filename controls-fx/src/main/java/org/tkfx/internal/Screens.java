package org.tkfx.internal;

import javafx.scene.Node;
import javafx.scene.Scene;

/** Tells timers when to stop: one that runs for a node that nobody can see keeps it from being collected. */
public final class Screens {
    private Screens() {}

    /** Returns whether the node is in a window that is showing. */
    public static boolean isOnScreen(Node node) {
        Scene scene = node.getScene();
        return scene != null && scene.getWindow() != null && scene.getWindow().isShowing();
    }
}
