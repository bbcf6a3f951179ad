package org.tkfx.internal.list;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.SparseList;
import org.tkfx.internal.option.Settings;

/**
 * Keeps the state of the items that one change removes, for those that it adds again. A filtered list reports a new
 * predicate that way, and a sorted one an item that has moved.
 */
final class RemovedItems {
    /** Up to this many removed items are compared with each added one, which is quicker than hashing those. */
    private static final int FEW = 8;

    private final ListState state;
    private final SparseList<Settings> colours;
    private final IdentityHashMap<@Nullable Object, Saved> byItem = new IdentityHashMap<>();
    private final List<Saved> replaced = new ArrayList<>();

    /** The state of one removed item. Those of an instance that was in the list several times are chained. */
    private static final class Saved {
        private int index;
        private boolean selected;
        private List<ListState.Mark> marks = List.of();
        private @Nullable Settings colours;
        private @Nullable Saved next;
        private Saved last = this;
        private boolean restored;
    }

    RemovedItems(ListState state, SparseList<Settings> colours) {
        this.state = state;
        this.colours = colours;
    }

    /**
     * Takes note of items that are about to go; {@code replacedInPlace} if it is one item that another takes over from.
     */
    void remember(int at, List<?> removed, boolean replacedInPlace) {
        int end = at + removed.size();
        Map<Integer, List<ListState.Mark>> marks =
                Stream.of(ListState.Mark.values()).filter(this::wasPlaced).collect(Collectors.groupingBy(state::get));
        RangeSet withState = new RangeSet();
        state.selection().forEachRange(at, end, (from, to) -> withState.set(from, to, true));
        IntStream.concat(
                        IntStream.range(colours.rankOf(at), colours.rankOf(end)).map(colours::keyAt),
                        marks.keySet().stream().mapToInt(Integer::intValue))
                .forEach(index -> withState.set(index, index + 1, true));
        withState.forEachRange(at, end, (from, to) -> {
            for (int index = from; index < to; index++) {
                Saved saved = savedAt(index);
                saved.marks = marks.getOrDefault(index, List.of());
                Saved first = byItem.putIfAbsent(removed.get(index - at), saved);
                if (first != null) {
                    first.last.next = saved;
                    first.last = saved;
                }
                if (replacedInPlace) {
                    replaced.add(saved);
                }
            }
        });
    }

    /** Gives the added items from {@code from} up to {@code to} the state that they had. */
    void restoreTo(List<?> items, int from, int to) {
        Object[] few = byItem.size() <= FEW ? byItem.keySet().toArray() : null;
        for (int index = from; index < to && !byItem.isEmpty(); index++) {
            Object item = items.get(index);
            Saved saved = few == null || isAmong(item, few) ? byItem.remove(item) : null;
            if (saved != null) {
                restore(saved, index);
                if (saved.next != null) {
                    byItem.put(item, saved.next);
                }
            }
        }
    }

    /** Lets an item that was set in place of one that is gone inherit its state. */
    void passToReplacements() {
        replaced.stream().filter(saved -> !saved.restored).forEach(saved -> restore(saved, saved.index));
    }

    /**
     * Returns whether a mark should follow its item. One that lies on an unselected first item is only at its default,
     * and following it would mean searching all the added items.
     */
    private boolean wasPlaced(ListState.Mark mark) {
        return state.get(mark) > 0 || (state.get(mark) == 0 && state.includes(0));
    }

    private Saved savedAt(int index) {
        Saved saved = new Saved();
        saved.index = index;
        saved.selected = state.selection().contains(index);
        saved.colours = colours.get(index);

        return saved;
    }

    private void restore(Saved saved, int index) {
        saved.restored = true;
        if (saved.selected) {
            state.selection().set(index, index + 1, true);
        }
        colours.put(index, saved.colours);
        saved.marks.forEach(mark -> state.put(mark, index));
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isAmong(@Nullable Object item, Object[] few) {
        for (Object each : few) {
            if (each == item) {
                return true;
            }
        }
        return false;
    }
}
