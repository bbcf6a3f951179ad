package org.tkfx.internal;

import javafx.application.Platform;
import javafx.scene.Node;

/** The threading rule: any one thread may build a widget, and only JavaFX's may change one that is showing. */
public final class Threads {
    private Threads() {}

    /** Returns whether this thread may change the node. */
    public static boolean mayChange(Node node) {
        return !Screens.isOnScreen(node) || Platform.isFxApplicationThread();
    }

    /** Throws IllegalStateException unless this thread may change the node. Call it before anything is changed. */
    public static void check(Node node) {
        if (!mayChange(node)) {
            throw new IllegalStateException("a " + node.getTypeSelector()
                    + " that is showing can only be changed on the JavaFX Application Thread, not on \""
                    + Thread.currentThread().getName() + "\": use Platform.runLater");
        }
    }
}
