package org.tkfx.control;

import static java.util.Objects.requireNonNullElse;

import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;

/** Where Tix's select modes differ from Tk's, and the places of a drag and drop. */
final class TListMouse extends ListMouse implements DragSites.Marks<Integer> {
    private final TList list;
    private final DragSites<Integer> sites;

    TListMouse(TList list) {
        super(list);
        this.list = list;
        sites = new DragSites<>(list, this);
        list.addEventFilter(
                MouseEvent.MOUSE_PRESSED, event -> sites.pressed(placeAt(new Point2D(event.getX(), event.getY()))));
    }

    @Override
    boolean press(int index, MouseEvent event) {
        boolean plain = !(event.isShiftDown() || event.isControlDown() || event.isShortcutDown());
        if (sites.isUndecided() && plain && list.getSelectMode().allowsMany() && list.selectionIncludes(index)) {
            sites.postpone(() -> selectOnly(index));
        } else if (list.getSelectMode() == SelectMode.SINGLE) {
            list.anchorSet(index);
        } else if (list.getSelectMode() == SelectMode.MULTIPLE && !event.isShiftDown()) {
            selectOnly(index);
        } else {
            return super.press(index, event);
        }
        return true;
    }

    @Override
    boolean isUndecided() {
        return sites.isUndecided();
    }

    @Override
    void release(int index, MouseEvent event) {
        sites.settle();
        if (list.getSelectMode() == SelectMode.SINGLE) {
            selectOnly(index);
        } else if (list.getSelectMode() == SelectMode.BROWSE && actions.isChoosable(index)) {
            list.anchorSet(index);
        }
        super.release(index, event);
    }

    void dragStarted() {
        abandon();
        sites.dragStarted();
    }

    @Override
    public @Nullable Integer placeAt(Point2D point) {
        int index = list.nearestTo(point.getX(), point.getY());
        return actions.isChoosable(index) ? index : null;
    }

    @Override
    public Integer dragSite() {
        return list.state.get(ListState.Mark.DRAG_SITE);
    }

    @Override
    public void markDragSite(@Nullable Integer index) {
        mark(ListState.Mark.DRAG_SITE, index);
    }

    @Override
    public void markDropSite(@Nullable Integer index) {
        mark(ListState.Mark.DROP_SITE, index);
    }

    private void selectOnly(int index) {
        if (actions.isChoosable(index)) {
            actions.browse(index, () -> actions.gestures.selectOnly(index));
        }
    }

    private void mark(ListState.Mark site, @Nullable Integer place) {
        int index = requireNonNullElse(place, ListState.NONE);
        if (list.state.get(site) != index) {
            list.state.put(site, index);
            list.surface.invalidate();
        }
    }
}
