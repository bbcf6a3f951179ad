package org.tkfx.internal.input;

import java.lang.ref.WeakReference;
import javafx.event.EventHandler;
import javafx.event.WeakEventHandler;
import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a swipe going when the node on which it began has scrolled out of a control. A scene sends the whole gesture,
 * with its inertia, to that node, from where it would no longer reach the control.
 */
final class GestureRelay {
    private final Node control;
    private final EventHandler<ScrollEvent> relay = this::relay;

    /** Weak, since the node may be the program's, and outlive the control. */
    private final EventHandler<ScrollEvent> weakRelay = new WeakEventHandler<>(relay);

    private WeakReference<@Nullable Node> origin = new WeakReference<>(null);

    private GestureRelay(Node control) {
        this.control = control;
    }

    static void install(Node control) {
        control.addEventFilter(ScrollEvent.SCROLL_STARTED, new GestureRelay(control)::started);
    }

    private void started(ScrollEvent event) {
        Node before = origin.get();
        if (before != null) {
            before.removeEventFilter(ScrollEvent.ANY, weakRelay);
        }
        Node target = event.getTarget() instanceof Node node && !node.equals(control) ? node : null;
        origin = new WeakReference<>(target);
        if (target != null) {
            target.addEventFilter(ScrollEvent.ANY, weakRelay);
        }
    }

    /** A node that the program has shown elsewhere since keeps its events. */
    private void relay(ScrollEvent event) {
        if (event.getSource() instanceof Node node && node.getScene() == null && control.getScene() != null) {
            event.consume();
            control.fireEvent(event.copyFor(control, control));
        }
    }
}
