package org.tkfx.internal.list;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.input.EdgeScroller;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.input.Presses;
import org.tkfx.internal.item.Outline;

/** What the first button does in a list: the select modes' gestures. A list with ways of its own extends it. */
public class ListMouse {
    final ListActions actions;
    private final ListHost host;
    private final Keyboard keys;
    private final EdgeScroller edges;
    private boolean inStroke;

    /** The index that was last under the pointer. Its item may have moved since, and the user still means that. */
    private int lastIndex = ListState.NONE;

    ListMouse(ListHost host, Keyboard keys, ListActions actions, ListLayout layout) {
        this.host = host;
        this.keys = keys;
        this.actions = actions;
        edges = EdgeScroller.accelerating(
                host,
                layout.across(),
                layout.down(),
                pointer -> moved(actions.nearest(pointer.getX(), pointer.getY())));
        new Presses(this::pressed, this::dragged, this::released).handle(host.control());
    }

    /** Returns the marks of a drag that is under way. */
    List<Outline> outlines() {
        return List.of();
    }

    /** Hears that a drag and drop has taken the stroke over. */
    void dragStarted() {
        abandon();
    }

    /** Returns whether no key that changes the meaning of a click is down. */
    static boolean isPlain(MouseEvent event) {
        return !(event.isShiftDown() || event.isControlDown() || OperatingSystem.isShortcutDown(event));
    }

    /** Handles a press that begins a stroke of another kind, and returns whether it was one. */
    boolean takesOver(MouseEvent press) {
        return false;
    }

    /** Handles a first press on an entry that can be chosen, and returns whether a stroke has begun. */
    boolean press(int index, MouseEvent event) {
        boolean heedsModifiers = keys.followsTk() || actions.gestureMode() == SelectMode.EXTENDED;
        if (heedsModifiers && event.isShiftDown()) {
            actions.browse(index, () -> actions.gestures().extend(index));
        } else if (heedsModifiers && OperatingSystem.isShortcutDown(event)) {
            actions.browse(index, () -> actions.gestures().toggle(index));
        } else {
            actions.browse(index, () -> actions.gestures().begin(index));
        }
        return true;
    }

    /** Handles the pointer's coming to another entry. */
    void drag(int index) {
        boolean sweeps = actions.gestureMode() == SelectMode.EXTENDED;
        if (sweeps || (actions.gestureMode() == SelectMode.BROWSE && actions.isChoosable(index))) {
            actions.browse(index, () -> actions.gestures().drag(index));
        }
    }

    /** Handles the end of a stroke. */
    void release(int index, MouseEvent event) {
        if (actions.isChoosable(index)) {
            actions.setMarks(index, ListState.Mark.ACTIVE);
        }
    }

    /** Handles a press on something other than the entry itself, and returns whether it was one. */
    boolean intercepts(int index, MouseEvent event) {
        return false;
    }

    /** Returns whether the stroke may still turn into a drag and drop, and so must not select yet. */
    boolean isUndecided() {
        return false;
    }

    /** Ends the stroke with no further effect. */
    final void abandon() {
        inStroke = false;
        edges.stop();
    }

    private void pressed(MouseEvent event) {
        abandon();
        if (host.isInert() || event.getButton() == MouseButton.MIDDLE) {
            return;
        }
        if (host.focusesOnClick()) {
            host.control().requestFocus();
        }
        if (takesOver(event)) {
            return;
        }
        boolean isSecond = event.getClickCount() % 2 == 0;
        int index = isSecond ? meantAgainBy(event) : actions.nearest(event.getX(), event.getY());
        pointAt(index);
        if (!actions.isChoosable(index)) {
            return;
        }
        if (event.getButton() == MouseButton.PRIMARY && !intercepts(index, event)) {
            if (isSecond && index == actions.cursor()) {
                actions.fire(ItemEvent.ACTION, index);
            } else {
                inStroke = press(index, event);
            }
        } else if (event.getButton() == MouseButton.SECONDARY && !keys.followsTk() && !actions.isSelected(index)) {
            // Select the entry, so that a context menu's commands apply to the one that it was opened on.
            actions.moveCursor(index, () -> actions.gestures().selectOnly(index));
        }
    }

    private void dragged(MouseEvent event) {
        if (inStroke && !isUndecided() && !(event.isStillSincePress() && hasMovedAway())) {
            edges.dragged(new Point2D(event.getX(), event.getY()));
        }
    }

    private void moved(int index) {
        if (index != lastIndex && index >= 0 && actions.isUsable()) {
            pointAt(index);
            drag(index);
        }
    }

    private void released(MouseEvent event) {
        if (inStroke && event.getButton() == MouseButton.PRIMARY) {
            abandon();
            int index = actions.nearest(event.getX(), event.getY());
            boolean rests = index == lastIndex || event.isStillSincePress();
            release(rests && hasMovedAway() ? pointed() : index, event);
        }
    }

    /** The second half of a double click means the item of the first, wherever that is by now. */
    private int meantAgainBy(MouseEvent press) {
        return hasMovedAway() && pointed() == actions.cursor()
                ? pointed()
                : actions.nearest(press.getX(), press.getY());
    }

    private void pointAt(int index) {
        lastIndex = index;
        actions.content().state().put(ListState.Mark.POINTED, index);
    }

    private int pointed() {
        return actions.mark(ListState.Mark.POINTED);
    }

    private boolean hasMovedAway() {
        return pointed() != lastIndex;
    }
}
