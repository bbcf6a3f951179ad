package org.tkfx.control;

import java.util.function.Supplier;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;

/** Where Tix's select modes differ from Tk's, and how the drag site and the drop site follow a drag and drop. */
final class TListMouse extends ListMouse {
    private final TList list;
    private int pressed = ListState.NONE;
    private boolean undecided;
    private boolean dragging;

    /** Whether a press has left the selection as it was, so that all of it can be dragged. */
    private boolean postponed;

    TListMouse(TList list) {
        super(list);
        this.list = list;
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = list.nearestTo(event.getX(), event.getY()));
        new DragFollower(list, this::dropAt, list::dragsiteClear).install();
        EventDispatcher handlers = list.getEventDispatcher();
        list.setEventDispatcher((event, tail) -> event.getEventType().equals(MouseEvent.DRAG_DETECTED)
                ? offerDrag(() -> handlers.dispatchEvent(event, tail))
                : handlers.dispatchEvent(event, tail));
    }

    @Override
    boolean press(int index, MouseEvent event) {
        undecided = list.getOnDragDetected() != null;
        postponed = undecided
                && list.getSelectMode().allowsMany()
                && list.selectionIncludes(index)
                && !(event.isShiftDown() || event.isControlDown() || event.isShortcutDown());
        if (postponed) {
            return true;
        } else if (list.getSelectMode() == SelectMode.SINGLE) {
            list.anchorSet(index);
            return true;
        } else if (list.getSelectMode() == SelectMode.MULTIPLE && !event.isShiftDown()) {
            actions.browse(index, () -> actions.gestures.selectOnly(index));
            return true;
        }
        return super.press(index, event);
    }

    @Override
    boolean isUndecided() {
        return undecided;
    }

    @Override
    void release(int index, MouseEvent event) {
        selectIfPostponed();
        if (list.getSelectMode() == SelectMode.SINGLE && actions.isChoosable(index)) {
            actions.browse(index, () -> actions.gestures.selectOnly(index));
        } else if (list.getSelectMode() == SelectMode.BROWSE && actions.isChoosable(index)) {
            list.anchorSet(index);
        }
        super.release(index, event);
    }

    /** Shows the handlers of {@code DRAG_DETECTED} the drag site, which stays only if one of them starts a drag. */
    private @Nullable Event offerDrag(Supplier<@Nullable Event> dispatch) {
        int before = list.state.get(ListState.Mark.DRAG_SITE);
        undecided = false;
        dragging = false;
        setSite(ListState.Mark.DRAG_SITE, choosable(pressed));
        Event rest = dispatch.get();
        if (!dragging) {
            setSite(ListState.Mark.DRAG_SITE, before);
            selectIfPostponed();
        }
        return rest;
    }

    void dragStarted() {
        abandon();
        dragging = true;
        postponed = false;
        // A filter on one of the list's parents runs before offerDrag.
        setSite(ListState.Mark.DRAG_SITE, choosable(pressed));
    }

    /** Marks the entry at a point as the drop site, or for null none. */
    private void dropAt(@Nullable Point2D point) {
        int nearest = point == null ? ListState.NONE : list.nearestTo(point.getX(), point.getY());
        setSite(ListState.Mark.DROP_SITE, choosable(nearest));
    }

    private void selectIfPostponed() {
        if (postponed && actions.isChoosable(pressed)) {
            actions.browse(pressed, () -> actions.gestures.selectOnly(pressed));
        }
        postponed = false;
    }

    private int choosable(int index) {
        return actions.isChoosable(index) ? index : ListState.NONE;
    }

    private void setSite(ListState.Mark site, int index) {
        if (list.state.get(site) != index) {
            list.state.put(site, index);
            list.surface.invalidate();
        }
    }
}
