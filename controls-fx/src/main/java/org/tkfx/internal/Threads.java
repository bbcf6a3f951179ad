package org.tkfx.internal;

import javafx.application.Platform;
import javafx.scene.Node;

/** The threading rule: any one thread may build a widget, and only JavaFX's may change one that is showing. */
public final class Threads {
    private Threads() {}

    /** Throws IllegalStateException unless this thread may change the node. Call it before anything is changed. */
    public static void check(Node node) {
        if (Screens.isOnScreen(node) && !Platform.isFxApplicationThread()) {
            throw new IllegalStateException("a " + node.getTypeSelector()
                    + " that is showing can only be changed on the JavaFX Application Thread, not on \""
                    + Thread.currentThread().getName() + "\": use Platform.runLater");
        }
    }
}
