package org.tkfx.control;

import java.util.List;
import javafx.collections.transformation.TransformationList;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.item.Outline;

/** What an HListbox adds to the mouse: indicators, and dragging an entry to another place. */
final class HListMouse extends ListMouse {
    private final HListbox list;

    HListMouse(HListbox list) {
        super(list);
        this.list = list;
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && site(ListState.Mark.DRAG_SITE) != ListState.NONE) {
                abandon();
                setSites(ListState.NONE, ListState.NONE);
                event.consume();
            }
        });
    }

    /** Returns the line at which the dragged entry would go in. */
    List<Outline> outlines() {
        int from = site(ListState.Mark.DRAG_SITE);
        int to = site(ListState.Mark.DROP_SITE);
        if (from == ListState.NONE || to == ListState.NONE || from == to) {
            return List.of();
        }
        Bounds row = list.layoutOfItems().cell(to);
        double y = to < from ? row.getMinY() : row.getMaxY() - 2;
        return List.of(new Outline(new BoundingBox(row.getMinX(), y, row.getWidth(), 2), Outline.Kind.DROP_SITE));
    }

    @Override
    boolean takesFocus() {
        return list.getTakeFocus() == TakeFocus.ALWAYS;
    }

    @Override
    boolean intercepts(int index, MouseEvent event) {
        Point2D point = new Point2D(event.getX() - list.surface.x(), event.getY() - list.surface.y());
        boolean hit = list.indicatorAt(index) != null
                && point.getX() < list.figureBox(index).getMinX()
                && point.getY() < list.figureBox(index).getMaxY();
        if (hit) {
            actions.fire(ItemEvent.INDICATOR, index);
        }
        return hit;
    }

    @Override
    boolean press(int index, MouseEvent event) {
        if (list.getSelectMode() == SelectMode.DRAGDROP && !(list.getItems() instanceof TransformationList)) {
            setSites(index, index);
            // The keys go on from this entry even if the drag is abandoned.
            list.activate(index);
        }
        return super.press(index, event);
    }

    @Override
    void drag(int index) {
        if (site(ListState.Mark.DRAG_SITE) != ListState.NONE) {
            setSites(site(ListState.Mark.DRAG_SITE), index);
        } else {
            super.drag(index);
        }
    }

    @Override
    void release(int index, MouseEvent event) {
        int from = site(ListState.Mark.DRAG_SITE);
        setSites(ListState.NONE, ListState.NONE);
        if (from != ListState.NONE && from != index && index >= 0) {
            list.moveEntry(from, index);
        } else {
            super.release(index, event);
        }
    }

    private int site(ListState.Mark mark) {
        return list.state.get(mark);
    }

    private void setSites(int from, int to) {
        list.state.put(ListState.Mark.DRAG_SITE, from);
        list.state.put(ListState.Mark.DROP_SITE, to);
        list.surface.invalidate();
    }
}
