package org.tkfx.control;

import java.util.function.Consumer;
import javafx.event.EventType;
import javafx.geometry.Orientation;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.SelectGestures;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.Callbacks;

/** What the user can do to a list. Each action passes over barred entries and fires the events that it causes. */
final class ListActions {
    private final ListBase<?> list;
    private final ListState state;
    final SelectGestures<Integer> gestures;

    ListActions(ListBase<?> list) {
        this.list = list;
        state = list.state;
        gestures = state.gestures();
    }

    boolean isUsable() {
        return !list.isInert() && list.size() > 0;
    }

    boolean isChoosable(int index) {
        return isUsable() && index >= 0 && index < list.size() && !list.barred().contains(index);
    }

    int cursor() {
        return Numbers.clamp(state.get(ListState.Mark.ACTIVE), 0, list.size() - 1);
    }

    /** Runs a gesture about an entry as one change, and returns whether the selection is another now. */
    boolean perform(int index, Runnable gesture) {
        RangeSet before = state.selection().copy();
        list.content.selection().edit(() -> {
            gesture.run();
            list.barred()
                    .forEachRange(
                            0, list.size(), (from, to) -> state.selection().set(from, to, false));
        });
        boolean changed = !before.isSameAs(state.selection());
        if (changed) {
            fire(ItemEvent.SELECT, index);
        }
        return changed;
    }

    void browse(int index, Runnable gesture) {
        perform(index, gesture);
        fire(ItemEvent.BROWSE, index);
    }

    /** An arrow key. */
    void step(Orientation direction, int sign) {
        if (list.getKeyMap() == KeyMap.PLATFORM && isUntouched()) {
            int start = list.layoutOfItems().visible().anyMatch(index -> index == cursor())
                    ? cursor()
                    : list.layoutOfItems().nearest(0, 0);
            jumpTo(choosableNear(start, 1));
        } else {
            jumpTo(neighbour(direction, sign));
        }
    }

    /** Moves the cursor, and selects as the mode has it. */
    void jumpTo(int index) {
        moveCursor(index, () -> gestures.arrive(index));
    }

    /** Moves the cursor, and selects its entry alone in any mode. */
    void selectAt(int index) {
        moveCursor(index, () -> {
            state.clear();
            state.set(index, index, true);
        });
    }

    /** Moves the cursor, and the end of the selection with it. */
    void stretchTo(int index) {
        int from = cursor();
        moveCursor(index, () -> gestures.stretch(from, index));
    }

    /** Moves the cursor to an end of the list; in extended mode the selection follows. */
    void stretchToEnd(int sign) {
        int index = end(sign);
        moveCursor(index, () -> {
            if (list.gestureMode() == SelectMode.EXTENDED && gestures.isAnchorSelected()) {
                // Tk draws the range out to the gap after the last entry.
                gestures.drag(sign > 0 ? list.size() : 0);
            }
        });
    }

    void moveCursor(int index, Runnable gesture) {
        if (isChoosable(index)) {
            browse(index, () -> {
                state.put(ListState.Mark.ACTIVE, index);
                list.cursorMoved(index);
                list.layoutOfItems().reveal(index);
                gesture.run();
            });
        }
    }

    /** Runs a gesture on the cursor's entry. */
    void atCursor(Consumer<Integer> gesture) {
        int index = cursor();
        moveCursor(index, () -> gesture.accept(index));
    }

    /** Invokes the cursor's entry, and returns whether the list has a handler of its own for that. */
    boolean invoke() {
        if (isChoosable(cursor())) {
            fire(ItemEvent.ACTION, cursor());
        }
        return list.getOnAction() != null;
    }

    /** Returns the next entry that can be chosen in a direction, or the cursor's if there is none. */
    int neighbour(Orientation direction, int sign) {
        if (state.get(ListState.Mark.ACTIVE) == ListState.NONE) {
            return end(-1);
        }
        int stride = sign * list.layoutOfItems().stride(direction);
        int index = cursor() + stride;
        while (stride != 0 && list.barred().contains(index)) {
            index = Math.abs(stride) == 1 ? list.barred().skip(index, stride) : index + stride;
        }
        return index >= 0 && index < list.size() ? index : cursor();
    }

    int page(int sign) {
        return choosableNear(list.layoutOfItems().pageFrom(cursor(), sign), sign);
    }

    int end(int sign) {
        return choosableNear(sign > 0 ? list.size() - 1 : 0, -sign);
    }

    void fire(EventType<ItemEvent> type, int index) {
        Callbacks.fire(list, new ItemEvent(type, index));
    }

    private boolean isUntouched() {
        return state.selection().isEmpty()
                && (list.gestureMode() != SelectMode.SINGLE && list.gestureMode() != SelectMode.MULTIPLE);
    }

    private int choosableNear(int index, int sign) {
        int onwards = list.barred().skip(index, sign);
        return onwards >= 0 && onwards < list.size() ? onwards : list.barred().skip(index, -sign);
    }
}
