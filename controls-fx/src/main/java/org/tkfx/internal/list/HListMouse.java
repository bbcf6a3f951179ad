package org.tkfx.internal.list;

import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.item.Outline;

/** What an HListbox adds to the mouse: indicators, and dragging an entry to another place. */
final class HListMouse extends ListMouse {
    private final HListKind.Host<?> host;
    private final RowLayout rows;
    private final ListEntries entries;
    private final EntryMover<?> mover;

    HListMouse(
            HListKind.Host<?> host,
            Keyboard keys,
            ListActions actions,
            RowLayout rows,
            ListEntries entries,
            EntryMover<?> mover) {
        super(host, keys, actions, rows);
        this.host = host;
        this.rows = rows;
        this.entries = entries;
        this.mover = mover;
        host.control().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && actions.mark(ListState.Mark.DRAG_SITE) != ListState.NONE) {
                abandon();
                setSites(ListState.NONE, ListState.NONE);
                event.consume();
            }
        });
    }

    /** Returns the line at which the dragged entry would go in. */
    @Override
    List<Outline> outlines() {
        int from = actions.mark(ListState.Mark.DRAG_SITE);
        int to = actions.mark(ListState.Mark.DROP_SITE);
        if (from == ListState.NONE || to == ListState.NONE || from == to) {
            return List.of();
        }
        Bounds row = rows.cell(to);
        double y = to < from ? row.getMinY() : row.getMaxY() - 2;
        return List.of(new Outline(new BoundingBox(row.getMinX(), y, row.getWidth(), 2), Outline.Kind.DROP_SITE));
    }

    @Override
    boolean takesFocus() {
        return host.focusesOnClick();
    }

    @Override
    boolean intercepts(int index, MouseEvent event) {
        Point2D point = new Point2D(
                event.getX() - host.surface().x(), event.getY() - host.surface().y());
        boolean hit = entries.indicator(index) != null
                && point.getX() < rows.figureBox(index).getMinX()
                && point.getY() < rows.figureBox(index).getMaxY();
        if (hit) {
            actions.fire(ItemEvent.INDICATOR, index);
        }
        return hit;
    }

    @Override
    boolean press(int index, MouseEvent event) {
        if (host.selectMode() == SelectMode.DRAGDROP && mover.canMove()) {
            setSites(index, index);
            // The keys go on from this entry even if the drag is abandoned.
            actions.setMarks(index, ListState.Mark.ACTIVE, ListState.Mark.ANCHOR);
        }
        return super.press(index, event);
    }

    @Override
    void drag(int index) {
        if (actions.mark(ListState.Mark.DRAG_SITE) != ListState.NONE) {
            setSites(actions.mark(ListState.Mark.DRAG_SITE), index);
        } else {
            super.drag(index);
        }
    }

    @Override
    void release(int index, MouseEvent event) {
        int from = actions.mark(ListState.Mark.DRAG_SITE);
        setSites(ListState.NONE, ListState.NONE);
        if (from != ListState.NONE && from != index && index >= 0) {
            mover.move(from, index);
        } else {
            super.release(index, event);
        }
    }

    private void setSites(int from, int to) {
        actions.showMark(ListState.Mark.DRAG_SITE, from);
        actions.showMark(ListState.Mark.DROP_SITE, to);
    }
}
