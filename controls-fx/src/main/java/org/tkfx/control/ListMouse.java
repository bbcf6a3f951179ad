package org.tkfx.control;

import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;

/** What the first button does in a list: the select modes' gestures. A list with ways of its own extends it. */
class ListMouse {
    final ListActions actions;
    private final ListBase<?> list;
    private final EdgeScroller edges;
    private boolean down;
    private int lastIndex;

    ListMouse(ListBase<?> list) {
        this.list = list;
        actions = list.actions;
        edges = new EdgeScroller(list, pointer -> moved(list.nearestTo(pointer.getX(), pointer.getY())));
        list.addEventHandler(MouseEvent.MOUSE_PRESSED, this::pressed);
        list.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::dragged);
        list.addEventHandler(MouseEvent.MOUSE_RELEASED, this::released);
    }

    boolean takesFocus() {
        return true;
    }

    /** Handles a first press on an entry that can be chosen, and returns whether a stroke has begun. */
    boolean press(int index, MouseEvent event) {
        boolean modified = list.getKeyMap() == KeyMap.TK || list.gestureMode() == SelectMode.EXTENDED;
        if (modified && event.isShiftDown()) {
            actions.browse(index, () -> actions.gestures.extend(index));
        } else if (modified && (event.isControlDown() || event.isShortcutDown())) {
            actions.browse(index, () -> actions.gestures.toggle(index));
        } else {
            actions.browse(index, () -> actions.gestures.begin(index));
        }
        return true;
    }

    /** Handles the pointer's coming to another entry. */
    void drag(int index) {
        boolean sweeps = list.gestureMode() == SelectMode.EXTENDED;
        if (sweeps || (list.gestureMode() == SelectMode.BROWSE && actions.isChoosable(index))) {
            actions.browse(index, () -> actions.gestures.drag(index));
        }
    }

    /** Handles the end of a stroke. */
    void release(int index, MouseEvent event) {
        if (actions.isChoosable(index)) {
            list.changeState(() -> list.state.put(ListState.Mark.ACTIVE, index));
        }
    }

    /** Returns whether a press is the list's own business, and so neither selects nor invokes. */
    boolean intercepts(int index, MouseEvent event) {
        return false;
    }

    /** Returns whether the stroke may still turn into a drag and drop, and so must not select yet. */
    boolean isUndecided() {
        return false;
    }

    /** Ends the stroke with no further effect. */
    final void abandon() {
        down = false;
        edges.stop();
    }

    private void pressed(MouseEvent event) {
        abandon();
        if (list.isInert() || event.getButton() == MouseButton.MIDDLE) {
            return;
        }
        if (takesFocus()) {
            list.requestFocus();
        }
        int index = list.nearestTo(event.getX(), event.getY());
        lastIndex = index;
        if (!actions.isChoosable(index)) {
            return;
        }
        if (event.getButton() == MouseButton.PRIMARY && !intercepts(index, event)) {
            if (event.getClickCount() % 2 == 0 && index == actions.cursor()) {
                actions.fire(ItemEvent.ACTION, index);
            } else {
                down = press(index, event);
            }
        } else if (event.getButton() == MouseButton.SECONDARY
                && list.getKeyMap() == KeyMap.PLATFORM
                && !list.state.includes(index)) {
            // A context menu is about the entry that it was opened on.
            actions.moveCursor(index, () -> actions.gestures.selectOnly(index));
        }
    }

    private void dragged(MouseEvent event) {
        if (down && !isUndecided()) {
            edges.dragged(event);
        }
    }

    private void moved(int index) {
        if (index != lastIndex && index >= 0 && actions.isUsable()) {
            lastIndex = index;
            drag(index);
        }
    }

    private void released(MouseEvent event) {
        if (down && event.getButton() == MouseButton.PRIMARY) {
            abandon();
            release(list.nearestTo(event.getX(), event.getY()), event);
        }
    }
}
