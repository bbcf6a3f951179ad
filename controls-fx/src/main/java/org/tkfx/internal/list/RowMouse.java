package org.tkfx.internal.list;

import java.util.List;
import java.util.function.IntPredicate;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.value.SelectMode;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.item.Outline;

/** What the two listboxes add to the mouse: a click in the margin, and dragging entries to another place or away. */
final class RowMouse extends ListMouse {
    private final ListHost host;
    private final RowLayout rows;
    private final IntPredicate margin;
    private final EntryMover<?> mover;

    /** Whether the press was on the selection, and so selects its entry alone only if no drag follows. */
    private boolean clickWaits;

    /** Whether a handler of the program's may yet turn the stroke into a drag and drop. */
    private boolean undecided;

    /** {@code margin} handles a press left of a row's figure, and answers whether anything was there. */
    RowMouse(ListHost host, Keyboard keys, ListActions actions, RowLayout rows, IntPredicate margin) {
        super(host, keys, actions, rows);
        this.host = host;
        this.rows = rows;
        this.margin = margin;
        mover = new EntryMover<>(actions.content(), rows, actions);
        keys.provide("moveEntryUp", this::reorders, () -> step(-1));
        keys.provide("moveEntryDown", this::reorders, () -> step(1));
        host.control().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && held() != ListState.NONE) {
                dragStarted();
                event.consume();
            }
        });
        host.control().addEventFilter(MouseEvent.DRAG_DETECTED, event -> undecided = false);
        // A drag and drop of the program's takes the release away.
        host.control().addEventFilter(DragEvent.ANY, event -> dragStarted());
    }

    /** Adds the keys that move entries. */
    static KeyTable withKeys(KeyTable keys) {
        return keys.tk("moveEntryUp", "Alt-Up").tk("moveEntryDown", "Alt-Down");
    }

    /** Returns the line at which the dragged entries would go in. */
    @Override
    List<Outline> outlines() {
        int to = actions.mark(ListState.Mark.DROP_SITE);
        if (!leadsElsewhere(held(), to)) {
            return List.of();
        }
        Bounds row = rows.cell(to);
        double y = to < held() ? row.getMinY() : row.getMaxY() - 2;
        return List.of(new Outline(new BoundingBox(row.getMinX(), y, row.getWidth(), 2), Outline.Kind.DROP_SITE));
    }

    @Override
    void dragStarted() {
        abandon();
        setSites(ListState.NONE, ListState.NONE);
    }

    @Override
    boolean intercepts(int index, MouseEvent event) {
        Point2D point = host.surface().fromControl(event.getX(), event.getY());
        return point.getX() < rows.indent() + rows.cell(index).getMinX()
                && point.getY() < rows.cell(index).getMaxY()
                && margin.test(index);
    }

    @Override
    boolean press(int index, MouseEvent event) {
        boolean carries = reorders() && mover.canMove() && (host.selectMode() == SelectMode.DRAGDROP || isPlain(event));
        undecided = !carries && isPlain(event) && isDragSource(event);
        clickWaits = (carries || undecided) && host.selectMode().allowsMany() && actions.isSelected(index);
        if (carries) {
            setSites(index, index);
        }
        if (carries || clickWaits) {
            // The keys go on from this entry even if the drag is abandoned, and it is the model's selected item.
            actions.setMarks(index, ListState.Mark.ACTIVE, ListState.Mark.ANCHOR, ListState.Mark.LEAD);
        }
        return clickWaits || super.press(index, event);
    }

    @Override
    boolean isUndecided() {
        return undecided;
    }

    @Override
    void drag(int index) {
        if (held() != ListState.NONE) {
            setSites(held(), index);
        } else {
            clickAt(actions.mark(ListState.Mark.ANCHOR));
            super.drag(index);
        }
    }

    @Override
    void release(int index, MouseEvent event) {
        int from = held();
        boolean wasDrag = from != ListState.NONE && from != actions.mark(ListState.Mark.DROP_SITE);
        setSites(ListState.NONE, ListState.NONE);
        if (wasDrag && leadsElsewhere(from, index)) {
            mover.move(carriedWith(from), from, gapAt(from, index));
        } else if (!wasDrag) {
            if (index == actions.mark(ListState.Mark.ANCHOR)) {
                clickAt(index);
            }
            super.release(index, event);
        }
    }

    /** Makes up for the click that has waited, if one has. */
    private void clickAt(int index) {
        if (clickWaits && actions.isChoosable(index)) {
            actions.browse(index, () -> actions.gestures().begin(index));
        }
        clickWaits = false;
    }

    /** Returns whether the list, or the node in it that was pressed, has a handler that may start a drag. */
    private boolean isDragSource(MouseEvent press) {
        return host.control().getOnDragDetected() != null
                || Lineage.below(host.control(), press.getTarget()).anyMatch(node -> node.getOnDragDetected() != null);
    }

    private boolean reorders() {
        return actions.isUsable() && (host.isReorderable() || host.selectMode() == SelectMode.DRAGDROP);
    }

    /** Moves the cursor's entry, and those that are selected with it, past the next entry. */
    private void step(int sign) {
        RangeSet moved = carriedWith(actions.cursor());
        int next = actions.choosableFrom((sign < 0 ? moved.get(0) : moved.last()) + sign, sign);
        if (actions.isChoosable(next)) {
            mover.move(moved, actions.cursor(), sign < 0 ? next : next + 1);
        }
    }

    private RangeSet carriedWith(int index) {
        if (host.selectMode() != SelectMode.DRAGDROP && actions.isSelected(index)) {
            return actions.content().state().selection().copy();
        }
        RangeSet one = new RangeSet();
        one.set(index, index + 1, true);
        return one;
    }

    private boolean leadsElsewhere(int from, int to) {
        return from >= 0 && to >= 0 && from != to && EntryMover.changesOrder(carriedWith(from), gapAt(from, to));
    }

    private static int gapAt(int from, int to) {
        return to < from ? to : to + 1;
    }

    private int held() {
        return actions.mark(ListState.Mark.DRAG_SITE);
    }

    private void setSites(int from, int to) {
        actions.showMark(ListState.Mark.DRAG_SITE, from);
        actions.showMark(ListState.Mark.DROP_SITE, to);
    }
}
