package org.tkfx.internal.input;

import java.util.function.BiPredicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Tells a widget when an edit in place is over: not when another window comes to the front, but in these two cases. */
public final class EditFocus {
    /** Only the FX thread moves the focus. */
    private static boolean bouncing;

    private EditFocus() {}

    /** Moves the focus to a part of a control and back, which ends no edit. Nothing else resets X11's input method. */
    static void bounce(Parent control) {
        if (control.isFocused()) {
            bouncing = true;
            try {
                control.getChildrenUnmodifiable().stream()
                        .filter(Node::isVisible)
                        .findFirst()
                        .ifPresent(Node::requestFocus);
                control.requestFocus();
            } finally {
                bouncing = false;
            }
        }
    }

    /** Returns whether the focus is moving only to come straight back. */
    public static boolean isBouncing() {
        return bouncing;
    }

    /**
     * Watches a widget's window.
     *
     * @param leavesEdit says whether a move of the focus, from one node to another, takes it from the edit
     * @param left runs after such a move within the window
     * @param closed runs when the window closes, or the widget leaves it
     */
    public static void watch(
            Node widget, BiPredicate<@Nullable Node, @Nullable Node> leavesEdit, Runnable left, Runnable closed) {
        ObservableValue<Scene> scene = widget.sceneProperty();
        scene.flatMap(Scene::focusOwnerProperty).addListener((property, before, now) -> {
            if (!bouncing && leavesEdit.test(before, now)) {
                left.run();
            }
        });
        scene.flatMap(Scene::windowProperty).flatMap(Window::showingProperty).addListener((property, before, now) -> {
            if (Boolean.TRUE.equals(before)) {
                closed.run();
            }
        });
    }
}
