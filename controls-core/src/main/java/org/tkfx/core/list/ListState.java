package org.tkfx.core.list;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.SelectMode;

/** The selection of a list and its marked indices, which all follow their items. */
public final class ListState implements Selectable<Integer> {
    /** The value of a mark that is not set. */
    public static final int NONE = -1;

    /** An index with a meaning. */
    public enum Mark {
        /** The keyboard's cursor. */
        ACTIVE,
        /** The fixed end of a selection. */
        ANCHOR,
        /** The index that was selected last. */
        LEAD,
        /** Where a drag comes from. */
        DRAG_SITE,
        /** Where a drag would drop. */
        DROP_SITE,
        /** The item that the program is being told of. */
        SUBJECT,
        /** The item that is being edited. */
        EDIT,
        /** The item whose new text is being stored, which goes on after its edit has ended. */
        STORED,
        /** The item on which the mouse was last pressed, or to which it was then dragged. */
        POINTED
    }

    /** What a rubber band does with the items that it covers. */
    public enum Band {
        /** They are the selection. */
        REPLACE,
        /** They join the remembered selection. */
        ADD,
        /** They get the state that they do not have in the remembered selection. */
        TOGGLE
    }

    private final RangeSet selection = new RangeSet(this::touch);
    private final RangeMirror remembered = new RangeMirror(selection);
    private final List<SelectionLog> logs = new ArrayList<>(0);
    private final Set<Mark> permanent;
    private final Map<Mark, Integer> marks = new EnumMap<>(Mark.class);
    private final SelectGestures<Integer> gestures;

    private int size;

    /** Creates the state of an empty list. A permanent mark is always set, and moves on when its item goes. */
    public ListState(Set<Mark> permanent, Supplier<SelectMode> mode) {
        this.permanent = permanent;
        gestures = new SelectGestures<>(this, mode);
        permanent.forEach(mark -> put(mark, 0));
    }

    /** Returns the number of items. */
    public int size() {
        return size;
    }

    /** Returns the selected indices, to read. */
    public RangeSet selection() {
        return selection;
    }

    /** Starts a log of the selection's changes. */
    public SelectionLog openLog() {
        SelectionLog log = new SelectionLog(selection);
        logs.add(log);
        return log;
    }

    /** Ends such a log. */
    public void closeLog(SelectionLog log) {
        logs.remove(log);
    }

    /** Returns the select modes at work on this state. */
    public SelectGestures<Integer> gestures() {
        return gestures;
    }

    /** Returns a mark's index, or {@link #NONE}. */
    public int get(Mark mark) {
        return marks.getOrDefault(mark, NONE);
    }

    /** Puts a mark on an index as it is, or clears it with {@link #NONE}. */
    public void put(Mark mark, int index) {
        marks.put(mark, index);
    }

    /** Puts a mark on the item nearest to an index. */
    public void putNearest(Mark mark, int index) {
        put(mark, size == 0 && !permanent.contains(mark) ? NONE : Numbers.clamp(index, 0, size - 1));
    }

    /** Returns the index that was selected last or, if that is no longer selected, the last one that is. */
    public int lead() {
        return selection.contains(get(Mark.LEAD)) ? get(Mark.LEAD) : selection.last();
    }

    @Override
    public Optional<Integer> anchor() {
        return get(Mark.ANCHOR) == NONE ? Optional.empty() : Optional.of(get(Mark.ANCHOR));
    }

    @Override
    public void setAnchor(Integer place) {
        putNearest(Mark.ANCHOR, place);
    }

    @Override
    public boolean includes(Integer place) {
        return selection.contains(place);
    }

    @Override
    public void set(Integer from, Integer to, boolean selected) {
        int start = Math.max(0, Math.min(from, to));
        int end = Math.min(size - 1, Math.max(from, to)) + 1;
        selection.set(start, end, selected);
        if (selected && start < end) {
            putNearest(Mark.LEAD, to);
        }
    }

    @Override
    public void selectAll() {
        selection.set(0, size, true);
    }

    @Override
    public void clear() {
        selection.clear();
    }

    @Override
    public void remember() {
        remembered.catchUp();
    }

    @Override
    public void restore(Integer anchor, Integer end) {
        set(anchor, end, false);
        remembered
                .members()
                .forEachRange(
                        Math.min(anchor, end), Math.max(anchor, end) + 1, (from, to) -> selection.set(from, to, true));
    }

    /** Selects by a rubber band that covers these items, and was begun when the selection was last remembered. */
    public void band(RangeSet covered, Band mode) {
        selection.clear();
        if (mode != Band.REPLACE) {
            remembered.members().forEachRange(0, size, (from, to) -> selection.set(from, to, true));
        }
        covered.forEachRange(0, size, (from, to) -> {
            selection.set(from, to, true);
            if (mode == Band.TOGGLE) {
                remembered.members().forEachRange(from, to, (start, end) -> selection.set(start, end, false));
            }
        });
        gestures.setEnd(null);
    }

    /** Follows the replacing of {@code removed} items at {@code at} by {@code added}. */
    public void splice(int at, int removed, int added) {
        boolean wasEmpty = size == 0;
        size += added - removed;
        selection.splice(at, removed, added);
        remembered.splice(at, removed, added);
        logs.forEach(log -> log.splice(at, removed, added));
        IntUnaryOperator shift = index -> index < at ? index : index >= at + removed ? index - removed + added : NONE;
        gestures.setEnd(gestures.end()
                .map(shift::applyAsInt)
                .filter(index -> index != NONE)
                .orElse(null));
        for (Mark mark : Mark.values()) {
            int moved = wasEmpty ? get(mark) : shift.applyAsInt(get(mark));
            put(mark, moved == NONE && permanent.contains(mark) ? at : moved);
        }
        if (size > 0 && get(Mark.ACTIVE) >= size) {
            put(Mark.ACTIVE, size - 1);
        }
    }

    /** Follows a reordering of the items from {@code from} up to {@code to}. */
    public void permute(int from, int to, IntUnaryOperator newIndex) {
        selection.permute(from, to, newIndex);
        remembered.members().permute(from, to, newIndex);
        remembered.touch(from, to);
        logs.forEach(log -> log.renew(from, to));
        gestures.setEnd(null);
        marks.replaceAll((mark, index) -> index >= from && index < to ? newIndex.applyAsInt(index) : index);
    }

    private void touch(int from, int to) {
        remembered.touch(from, to);
        for (SelectionLog log : logs) {
            log.touch(from, to);
        }
    }
}
