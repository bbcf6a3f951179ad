package org.tkfx.control;

import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;

/** Where Tix's select modes differ from Tk's, and how the drag site and the drop site follow a drag and drop. */
final class TListMouse extends ListMouse {
    private final TList list;
    private int pressed = ListState.NONE;

    TListMouse(TList list) {
        super(list);
        this.list = list;
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = list.nearestTo(event.getX(), event.getY()));
    }

    @Override
    boolean press(int index, MouseEvent event) {
        if (list.getSelectMode() == SelectMode.SINGLE) {
            list.anchorSet(index);
            return true;
        } else if (list.getSelectMode() == SelectMode.MULTIPLE && !event.isShiftDown()) {
            actions.browse(index, () -> actions.gestures.selectOnly(index));
            return true;
        }
        return super.press(index, event);
    }

    @Override
    void release(int index, MouseEvent event) {
        if (list.getSelectMode() == SelectMode.SINGLE && actions.isChoosable(index)) {
            actions.browse(index, () -> actions.gestures.selectOnly(index));
        } else if (list.getSelectMode() == SelectMode.BROWSE && actions.isChoosable(index)) {
            list.anchorSet(index);
        }
        super.release(index, event);
    }

    void dragStarted() {
        abandon();
        if (pressed != ListState.NONE) {
            list.dragsiteSet(pressed);
        }
    }

    /** Marks the entry at a point as the drop site, or for null none. */
    void dropAt(@Nullable Point2D point) {
        int nearest = point == null ? ListState.NONE : list.nearestTo(point.getX(), point.getY());
        int index = actions.isChoosable(nearest) ? nearest : ListState.NONE;
        if (list.state.get(ListState.Mark.DROP_SITE) != index) {
            list.state.put(ListState.Mark.DROP_SITE, index);
            list.surface.invalidate();
        }
    }
}
