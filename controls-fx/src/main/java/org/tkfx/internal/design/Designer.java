package org.tkfx.internal.design;

import javafx.scene.Node;

/** The service that only the jar for Scene Builder provides. Its methods are called on any thread. */
public interface Designer {
    /** Hears of a widget or pane whose constructor is still running. */
    void created(Node widget);

    /** Shows a message on a node, a window, or the widget that holds a part such as a tag. */
    void show(Object owner, String message);
}
