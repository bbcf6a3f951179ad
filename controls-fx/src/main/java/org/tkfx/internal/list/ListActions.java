package org.tkfx.internal.list;

import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Orientation;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.SelectGestures;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.input.Keyboard;

/**
 * What the user can do to a list. Each action passes over hidden and disabled entries, and fires the events that it
 * causes.
 */
public final class ListActions {
    private final ListHost host;
    private final Keyboard keys;
    private final ListRules rules;
    private final ListContent<?> content;
    private final ListSelectionModel<?> model;
    private final ListState state;
    private final ListEntries entries;
    private final ListLayout layout;
    private final SelectGestures<Integer> gestures;

    /** How many gestures are under way, each begun by a handler of the one before. */
    private int depth;

    private BooleanSupplier typingAhead = () -> false;

    ListActions(
            ListHost host,
            Keyboard keys,
            ListRules rules,
            ListContent<?> content,
            ListEntries entries,
            ListLayout layout) {
        this.host = host;
        this.keys = keys;
        this.rules = rules;
        this.entries = entries;
        this.layout = layout;
        this.content = content;
        model = content.selection();
        state = content.state();
        gestures = state.gestures();
    }

    /** Returns the item in view that is nearest to a point of the control, or -1. */
    public int nearest(double x, double y) {
        return layout.nearest(x - host.surface().x(), y - host.surface().y());
    }

    /** Returns the texts of the selected items, a line each. */
    public String selectedText() {
        return state.selection().asList().stream().map(entries::text).collect(Collectors.joining("\n"));
    }

    /** Returns whether any item is selected. */
    public boolean hasSelection() {
        return !state.selection().isEmpty();
    }

    /** Puts marks on the item nearest to an index, as one change. */
    public void setMarks(int index, ListState.Mark... marks) {
        model.edit(() -> Stream.of(marks).forEach(mark -> state.putNearest(mark, index)));
    }

    ListContent<?> content() {
        return content;
    }

    /** Returns whether a space would go on with a name that is being typed. */
    boolean isTypingAhead() {
        return typingAhead.getAsBoolean();
    }

    void setTypingAhead(BooleanSupplier test) {
        typingAhead = test;
    }

    SelectGestures<Integer> gestures() {
        return gestures;
    }

    /** Returns the select mode whose gestures apply. */
    SelectMode gestureMode() {
        return rules.gestureMode(host.selectMode());
    }

    /** Returns whether the user selects with the space key, and not by moving the cursor. */
    boolean selectsBySpace() {
        return gestureMode() == SelectMode.SINGLE || gestureMode() == SelectMode.MULTIPLE;
    }

    int size() {
        return state.size();
    }

    boolean isSelected(int index) {
        return state.includes(index);
    }

    int mark(ListState.Mark mark) {
        return state.get(mark);
    }

    /** Moves or with {@link ListState#NONE} removes a mark that the selection model knows nothing of. */
    void showMark(ListState.Mark mark, int index) {
        if (state.get(mark) != index) {
            state.put(mark, index);
            host.surface().invalidate();
        }
    }

    boolean isUsable() {
        return !host.isInert() && size() > 0;
    }

    boolean isChoosable(int index) {
        return isUsable() && index >= 0 && index < size() && !entries.barred().contains(index);
    }

    /** Returns the item that the keys work on. */
    public int cursor() {
        return Numbers.clamp(state.get(ListState.Mark.ACTIVE), 0, size() - 1);
    }

    /** Runs a gesture about an entry as one change, and returns whether it has changed the selection. */
    boolean perform(int index, Runnable gesture) {
        return perform(index, gesture, false);
    }

    /** Runs a gesture, and tells the program that the user has come to an entry. */
    void browse(int index, Runnable gesture) {
        perform(index, gesture, true);
    }

    /** Does what an arrow key does. On the platform, with nothing selected yet, it first selects an item in view. */
    void step(Orientation direction, int sign) {
        if (!keys.followsTk() && !hasSelection() && !selectsBySpace()) {
            int start = layout.shows(cursor()) ? cursor() : layout.nearest(0, 0);
            jumpTo(choosableNear(start, 1));
        } else {
            jumpTo(neighbour(direction, sign));
        }
    }

    /** Moves the cursor, and selects as the mode has it. */
    public void jumpTo(int index) {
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
            if (gestureMode() == SelectMode.EXTENDED && gestures.isAnchorSelected()) {
                // Tk draws the range out to the gap after the last entry.
                gestures.drag(sign > 0 ? size() : 0);
            }
        });
    }

    /** Moves the cursor to an entry, if that can be chosen, and runs a gesture there. */
    void moveCursor(int index, Runnable gesture) {
        if (isChoosable(index)) {
            browse(index, () -> {
                state.put(ListState.Mark.ACTIVE, index);
                if (rules.anchorFollowsCursor(host.selectMode())) {
                    state.setAnchor(index);
                }
                reveal(index);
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
        return host.handlesAction();
    }

    /** Returns the next entry that can be chosen in a direction, or the cursor's if there is none. */
    int neighbour(Orientation direction, int sign) {
        if (state.get(ListState.Mark.ACTIVE) == ListState.NONE) {
            return end(-1);
        }
        int stride = sign * layout.stride(direction);
        int index = cursor() + stride;
        while (stride != 0 && entries.barred().contains(index)) {
            index = Math.abs(stride) == 1 ? entries.barred().skip(index, stride) : index + stride;
        }
        return index >= 0 && index < size() ? index : cursor();
    }

    /** Scrolls by a page, and puts the cursor on the first entry in view. */
    void scrollPage(int sign) {
        layout.mainAxis().scroll(sign, ScrollUnit.PAGES);
        int top = layout.nearest(0, 0);
        if (isChoosable(top)) {
            state.put(ListState.Mark.ACTIVE, top);
        }
        host.surface().invalidate();
    }

    /** Returns the entry that can be chosen a page before or after the cursor. */
    int page(int sign) {
        return choosableNear(layout.pageFrom(cursor(), sign), sign);
    }

    /** Returns the first entry that can be chosen, or for a positive sign the last. */
    int end(int sign) {
        return choosableNear(sign > 0 ? size() - 1 : 0, -sign);
    }

    /** Returns the first index from one on, in a direction, that is not barred. It may lie past the ends. */
    int choosableFrom(int index, int sign) {
        return entries.barred().skip(index, sign);
    }

    /** Runs code that may move or remove items, and returns where one of them is after that, or -1. */
    int following(int index, Runnable code) {
        return following(ListState.Mark.SUBJECT, index, code);
    }

    /** Does the same by a mark of the caller's, so that one item can be followed while another is. */
    int following(ListState.Mark mark, int index, Runnable code) {
        int outer = state.get(mark);
        state.put(mark, index);
        try {
            code.run();
            return state.get(mark);
        } finally {
            state.put(mark, outer);
        }
    }

    void fire(EventType<ItemEvent> type, int index) {
        Callbacks.fire(host.control(), new ItemEvent(type, index));
    }

    /** Each event names the entry where it is by then, since the listeners before may have changed the items. */
    private boolean perform(int index, Runnable gesture, boolean browses) {
        RangeSet before = state.selection().copy();
        boolean[] changed = {false};
        depth++;
        try {
            model.edit(() -> {
                gesture.run();
                state.selection().removeAll(entries.barred());
                changed[0] = !before.isSameAs(state.selection());
                state.put(ListState.Mark.SUBJECT, index);
            });
            if (changed[0]) {
                fire(ItemEvent.SELECT, subject().orElse(cursor()));
            }
            if (browses) {
                subject().ifPresent(now -> fire(ItemEvent.BROWSE, now));
            }
            return changed[0];
        } finally {
            if (--depth == 0) {
                state.put(ListState.Mark.SUBJECT, ListState.NONE);
            }
        }
    }

    /** Scrolls to an item by the least. */
    public void reveal(int index) {
        host.surface().scrollTo(() -> {
            if (index < size()) {
                layout.reveal(index);
            }
        });
    }

    private OptionalInt subject() {
        int index = state.get(ListState.Mark.SUBJECT);
        return index == ListState.NONE ? OptionalInt.empty() : OptionalInt.of(index);
    }

    private int choosableNear(int index, int sign) {
        int onwards = choosableFrom(index, sign);
        return onwards >= 0 && onwards < size() ? onwards : choosableFrom(index, -sign);
    }
}
