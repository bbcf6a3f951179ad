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
final class Strays {
    /** Comparing with so few is quicker than hashing a million items. */
    private static final int FEW = 8;

    private final ListState state;
    private final SparseList<Settings> colours;
    private final IdentityHashMap<@Nullable Object, Stray> byItem = new IdentityHashMap<>();
    private final List<Stray> replaced = new ArrayList<>();

    /** The state of one removed item. Those of an instance that was in the list several times are chained. */
    private static final class Stray {
        private int index;
        private boolean selected;
        private List<ListState.Mark> marks = List.of();
        private @Nullable Settings colours;
        private @Nullable Stray next;
        private Stray last = this;
        private boolean reclaimed;
    }

    Strays(ListState state, SparseList<Settings> colours) {
        this.state = state;
        this.colours = colours;
    }

    /** Takes note of items that are about to go; {@code succeeded} if one other takes the place of just one. */
    void collect(int at, List<?> removed, boolean succeeded) {
        int end = at + removed.size();
        Map<Integer, List<ListState.Mark>> marks =
                Stream.of(ListState.Mark.values()).filter(this::isChosen).collect(Collectors.groupingBy(state::get));
        RangeSet notable = new RangeSet();
        state.selection().forEachRange(at, end, (from, to) -> notable.set(from, to, true));
        IntStream.concat(
                        IntStream.range(colours.rankOf(at), colours.rankOf(end)).map(colours::keyAt),
                        marks.keySet().stream().mapToInt(Integer::intValue))
                .forEach(index -> notable.set(index, index + 1, true));
        notable.forEachRange(at, end, (from, to) -> {
            for (int index = from; index < to; index++) {
                Stray stray = strayAt(index);
                stray.marks = marks.getOrDefault(index, List.of());
                Stray first = byItem.putIfAbsent(removed.get(index - at), stray);
                if (first != null) {
                    first.last.next = stray;
                    first.last = stray;
                }
                if (succeeded) {
                    replaced.add(stray);
                }
            }
        });
    }

    /** Gives the added items from {@code from} up to {@code to} the state that they had. */
    void reclaim(List<?> items, int from, int to) {
        Object[] few = byItem.size() <= FEW ? byItem.keySet().toArray() : null;
        for (int index = from; index < to && !byItem.isEmpty(); index++) {
            Object item = items.get(index);
            Stray stray = few == null || isAmong(item, few) ? byItem.remove(item) : null;
            if (stray != null) {
                restore(stray, index);
                if (stray.next != null) {
                    byItem.put(item, stray.next);
                }
            }
        }
    }

    /** Lets an item that was set in place of one that is gone inherit its state. */
    void leaveToSuccessors() {
        replaced.stream().filter(stray -> !stray.reclaimed).forEach(stray -> restore(stray, stray.index));
    }

    /** A cursor that has never left the top is not worth a search. */
    private boolean isChosen(ListState.Mark mark) {
        return state.get(mark) > 0 || (state.get(mark) == 0 && state.includes(0));
    }

    private Stray strayAt(int index) {
        Stray stray = new Stray();
        stray.index = index;
        stray.selected = state.selection().contains(index);
        stray.colours = colours.get(index);

        return stray;
    }

    private void restore(Stray stray, int index) {
        stray.reclaimed = true;
        if (stray.selected) {
            state.selection().set(index, index + 1, true);
        }
        colours.put(index, stray.colours);
        stray.marks.forEach(mark -> state.put(mark, index));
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
