package org.tkfx.control;

import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a widget's drag site and drop site in step with a drag and drop. It runs around the whole dispatch, so that
 * handlers find the sites set and their answer can be seen.
 *
 * @param dropAt takes the point of the widget at which a drop would land, or null for none
 * @param dragDone hears that a drag from the widget has ended
 */
record DragFollower(Node widget, Consumer<@Nullable Point2D> dropAt, Runnable dragDone) {
    /** Wraps the widget's own dispatcher, which unlike its chain also sees the events of the nodes inside it. */
    void install() {
        EventDispatcher own = widget.getEventDispatcher();
        widget.setEventDispatcher((event, tail) ->
                event instanceof DragEvent drag ? follow(drag, own, tail) : own.dispatchEvent(event, tail));
    }

    private @Nullable Event follow(DragEvent drag, EventDispatcher own, EventDispatchChain tail) {
        boolean over = drag.getEventType().equals(DragEvent.DRAG_OVER);
        if (over || drag.getEventType().equals(DragEvent.DRAG_DROPPED)) {
            dropAt.accept(widget.sceneToLocal(drag.getSceneX(), drag.getSceneY()));
        }
        // Not by tail.prepend: JavaFX uses one chain again and again, and it would keep the widget.
        Event rest = own.dispatchEvent(drag, tail);
        if (drag.getEventType().equals(DragEvent.DRAG_DONE)) {
            dragDone.run();
        }
        if (!over || !drag.isAccepted()) {
            dropAt.accept(null);
        }
        return rest;
    }
}
