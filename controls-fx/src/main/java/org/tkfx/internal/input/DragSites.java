package org.tkfx.internal.input;

import java.util.function.Supplier;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a widget's drag site and drop site in step with a drag and drop. It runs around the widget's handlers, so that
 * they find the sites set and their answer can be seen.
 *
 * @param <P> a place: an index or a cell
 */
public final class DragSites<P> {
    private final Node widget;
    private final Marks<P> marks;

    /** The place that a drag would start from; null once one has, or if the press was on none. */
    private @Nullable P held;

    /** The click of a press on the selection. It waits, or it would deselect what the user is about to drag. */
    private @Nullable Runnable postponed;

    private boolean undecided;

    /** The widget's side. Null stands for no place. */
    public interface Marks<P> {
        /** Returns the place at a point of the widget, if something can be dropped there. */
        @Nullable
        P placeAt(Point2D point);

        /** Returns the place that is marked as the source. */
        @Nullable
        P dragSite();

        /** Marks the source of the drag. */
        void markDragSite(@Nullable P place);

        /** Marks the target of the drop. */
        void markDropSite(@Nullable P place);

        /** Returns whether the widget uses the stroke for something else, so that it must not become a drag. */
        default boolean ownsStroke() {
            return false;
        }
    }

    /** Follows the drags over a widget. */
    public DragSites(Node widget, Marks<P> marks) {
        this.widget = widget;
        this.marks = marks;
        // The dispatcher, unlike the widget's chain, also sees the events of the nodes inside it.
        EventDispatcher own = widget.getEventDispatcher();
        widget.setEventDispatcher((event, tail) -> around(event, () -> own.dispatchEvent(event, tail)));
    }

    /** Starts a stroke on a place, or with null on none. */
    public void pressed(@Nullable P place) {
        held = place;
        postponed = null;
        undecided = place != null && widget.getOnDragDetected() != null;
    }

    /** Returns whether the stroke may yet become a drag and drop, and so must not select. */
    public boolean isUndecided() {
        return undecided;
    }

    /** Puts a click off until it is clear that the stroke is no drag and drop. */
    public void postpone(Runnable click) {
        postponed = click;
    }

    /** Runs the click that was put off, if any. */
    public void settle() {
        Runnable click = postponed;
        postponed = null;
        if (click != null) {
            click.run();
        }
    }

    /** Takes note that a handler has started a drag. A filter on a parent can do so before the site is offered. */
    public void dragStarted() {
        marks.markDragSite(held);
        pressed(null);
    }

    private @Nullable Event around(Event event, Supplier<@Nullable Event> handlers) {
        if (event instanceof DragEvent drag) {
            return follow(drag, handlers);
        }
        if (!event.getEventType().equals(MouseEvent.DRAG_DETECTED)) {
            return handlers.get();
        }
        return marks.ownsStroke() ? null : held == null ? handlers.get() : offer(handlers);
    }

    /** Shows the handlers the drag site, which stays only if one of them starts a drag. */
    private @Nullable Event offer(Supplier<@Nullable Event> handlers) {
        P before = marks.dragSite();
        marks.markDragSite(held);
        Event rest = handlers.get();
        undecided = false;
        if (held != null) {
            marks.markDragSite(before);
            settle();
        }
        return rest;
    }

    private @Nullable Event follow(DragEvent drag, Supplier<@Nullable Event> handlers) {
        boolean over = drag.getEventType().equals(DragEvent.DRAG_OVER);
        if (over || drag.getEventType().equals(DragEvent.DRAG_DROPPED)) {
            marks.markDropSite(marks.placeAt(widget.sceneToLocal(drag.getSceneX(), drag.getSceneY())));
        }
        Event rest = handlers.get();
        if (drag.getEventType().equals(DragEvent.DRAG_DONE)) {
            marks.markDragSite(null);
        }
        if (!over || !drag.isAccepted()) {
            marks.markDropSite(null);
        }
        return rest;
    }
}
