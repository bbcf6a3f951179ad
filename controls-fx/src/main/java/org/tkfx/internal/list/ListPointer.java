package org.tkfx.internal.list;

import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;

/** Knows the item under the pointer, which changes with the view as well as with the mouse. */
final class ListPointer {
    private final ListHost host;
    private final ListLayout layout;
    private final Consumer<@Nullable MouseEvent> follower;
    private @Nullable Point2D point;
    private int hovered = ListState.NONE;

    /** {@code follower} hears of each move, and gets null when the pointer leaves. */
    ListPointer(ListHost host, ListLayout layout, Consumer<@Nullable MouseEvent> follower) {
        this.host = host;
        this.layout = layout;
        this.follower = follower;
        host.control().addEventFilter(MouseEvent.MOUSE_MOVED, this::moved);
        host.control().addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> moved(null));
        host.control().addEventHandler(MouseEvent.MOUSE_EXITED, event -> moved(null));
    }

    /** Returns the item that looks different for being under the pointer, or -1. */
    int hovered() {
        return hovered;
    }

    /** Looks for the item again, and returns whether it is another. */
    boolean update() {
        int before = hovered;
        hovered = point == null || !host.showsHover() || host.isInert()
                ? ListState.NONE
                : layout.itemAt(point.getX(), point.getY());
        return hovered != before;
    }

    private void moved(@Nullable MouseEvent event) {
        point = event == null ? null : host.surface().fromControl(event.getX(), event.getY());
        if (update()) {
            host.surface().invalidate();
        }
        follower.accept(event);
    }
}
