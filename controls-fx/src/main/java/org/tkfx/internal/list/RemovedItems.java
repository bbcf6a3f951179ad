package org.tkfx.internal.list;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.transformation.TransformationList;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.SparseList;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.option.Settings;

/**
 * Keeps the state of the items that one change removes, for those that it adds again. A filtered list reports a new
 * predicate that way, and a sorted one an item that has moved. If it is not clear which of several like items had the
 * state, none gets it.
 */
final class RemovedItems {
    /** Up to this many items are compared with each other one, which is quicker than hashing those. */
    private static final int FEW = 8;

    /** The marks that lie on an item only when they have been put there. */
    private static final Set<ListState.Mark> NO_DEFAULT = Set.of(
            ListState.Mark.DRAG_SITE,
            ListState.Mark.SUBJECT,
            ListState.Mark.EDIT,
            ListState.Mark.STORED,
            ListState.Mark.POINTED);

    private final ListState state;
    private final SparseList<Settings> colours;
    private final List<?> items;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Found> found = new ArrayList<>();

    /** Where a removed item has come back. */
    private record Found(int index, Saved saved) {}

    /** The state of one removed item, and its place among those that were removed with it. */
    private record Saved(
            int offset,
            boolean selected,
            List<ListState.Mark> marks,
            @Nullable Settings colours) {}

    /** Items that were replaced by {@code added} others, with the state of those that had any. */
    private record Stretch(int at, List<?> removed, int added, List<Saved> saved) {}

    /** A stretch less its two ends, in which every item is the one that was there before. */
    private record Middle(Stretch stretch, int head, int tail) {
        boolean holds(Saved saved) {
            return saved.offset >= head && saved.offset < stretch.removed.size() - tail;
        }
    }

    /** Where one instance was, as the state that it had there if any, and where it is. */
    private record Sightings(List<@Nullable Saved> before, List<Integer> now) {}

    RemovedItems(ListState state, SparseList<Settings> colours, List<?> items) {
        this.state = state;
        this.colours = colours;
        this.items = items;
    }

    /** Takes note of items that are about to be replaced by so many others. */
    void remember(int at, List<?> removed, int added) {
        int end = at + removed.size();
        Map<Integer, List<ListState.Mark>> marks =
                Stream.of(ListState.Mark.values()).filter(this::wasPlaced).collect(Collectors.groupingBy(state::get));
        RangeSet withState = new RangeSet();
        state.selection().forEachRange(at, end, (from, to) -> withState.set(from, to, true));
        IntStream.concat(
                        IntStream.range(colours.rankOf(at), colours.rankOf(end)).map(colours::keyAt),
                        marks.keySet().stream().mapToInt(Integer::intValue))
                .forEach(index -> withState.set(index, index + 1, true));
        List<Saved> saved = new ArrayList<>();
        withState.forEachRange(
                at,
                end,
                (from, to) -> IntStream.range(from, to)
                        .forEach(index -> saved.add(new Saved(
                                index - at,
                                state.includes(index),
                                marks.getOrDefault(index, List.of()),
                                colours.get(index)))));
        stretches.add(new Stretch(at, removed, added, saved));
    }

    /** Gives the added items the state that they had. */
    void restore() {
        if (stretches.stream().allMatch(stretch -> stretch.saved.isEmpty())) {
            return;
        }
        List<Middle> middles = stretches.stream().map(this::middleOf).toList();
        IdentityHashMap<@Nullable Object, Sightings> moved = new IdentityHashMap<>();
        List<Sightings> arrivals = new ArrayList<>();
        for (Middle middle : middles) {
            Stretch stretch = middle.stretch;
            for (Saved saved : stretch.saved) {
                if (middle.holds(saved)) {
                    moved.computeIfAbsent(stretch.removed.get(saved.offset), item -> {
                        arrivals.add(new Sightings(new ArrayList<>(1), new ArrayList<>(1)));
                        return arrivals.get(arrivals.size() - 1);
                    });
                } else {
                    restore(
                            saved,
                            stretch.at
                                    + saved.offset
                                    + (saved.offset < middle.head ? 0 : stretch.added - stretch.removed.size()));
                }
            }
        }
        if (!moved.isEmpty()) {
            middles.forEach(middle -> lookFor(moved, middle));
            middles.forEach(middle -> passToReplacements(moved, middle));
            arrivals.forEach(this::restoreInOrder);
        }
        // The selection and the colours take a sweep in one pass, and any other order in one for each item.
        found.sort(Comparator.comparingInt(Found::index));
        found.forEach(each -> apply(each.saved, each.index));
    }

    @SuppressWarnings("ReferenceEquality")
    private Middle middleOf(Stretch stretch) {
        List<?> removed = stretch.removed;
        int shorter = Math.min(removed.size(), stretch.added);
        int head = 0;
        while (head < shorter && removed.get(head) == items.get(stretch.at + head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && removed.get(removed.size() - 1 - tail) == items.get(stretch.at + stretch.added - 1 - tail)) {
            tail++;
        }
        return new Middle(stretch, head, tail);
    }

    private void lookFor(IdentityHashMap<@Nullable Object, Sightings> moved, Middle middle) {
        Stretch stretch = middle.stretch;
        Object[] few = moved.size() <= FEW ? moved.keySet().toArray() : null;
        Iterator<Saved> states = stretch.saved.stream().filter(middle::holds).iterator();
        Saved next = states.hasNext() ? states.next() : null;
        for (int offset = middle.head; offset < stretch.removed.size() - middle.tail; offset++) {
            Sightings seen = find(moved, few, stretch.removed.get(offset));
            if (seen != null && next != null && next.offset == offset) {
                seen.before.add(next);
                next = states.hasNext() ? states.next() : null;
            } else if (seen != null) {
                seen.before.add(null);
            }
        }
        for (int index = stretch.at + middle.head; index < stretch.at + stretch.added - middle.tail; index++) {
            Sightings seen = find(moved, few, items.get(index));
            if (seen != null) {
                seen.now.add(index);
            }
        }
    }

    /** An item that is gone leaves its state to one that was set in its place, or to an equal one that refreshes it. */
    private void passToReplacements(IdentityHashMap<@Nullable Object, Sightings> moved, Middle middle) {
        Stretch stretch = middle.stretch;
        if (stretch.added != stretch.removed.size()) {
            return;
        }
        boolean wasSet = stretch.added == 1 && !(items instanceof TransformationList);
        for (Saved saved : stretch.saved) {
            Object item = stretch.removed.get(saved.offset);
            int index = stretch.at + saved.offset;
            if (middle.holds(saved)
                    && requireNonNull(moved.get(item)).now.isEmpty()
                    && (wasSet || Callbacks.get(() -> Objects.equals(item, items.get(index)), false))) {
                restore(saved, index);
            }
        }
    }

    /** An instance that is in the list as often as it was has kept its order. */
    private void restoreInOrder(Sightings seen) {
        for (int i = 0; i < seen.now.size() && seen.now.size() == seen.before.size(); i++) {
            Saved saved = seen.before.get(i);
            if (saved != null) {
                restore(saved, seen.now.get(i));
            }
        }
    }

    /**
     * Returns whether a mark should follow its item. One that lies on an unselected first item is only at its default,
     * and following it would mean searching all the added items.
     */
    private boolean wasPlaced(ListState.Mark mark) {
        return state.get(mark) > 0 || (state.get(mark) == 0 && (NO_DEFAULT.contains(mark) || state.includes(0)));
    }

    private void restore(Saved saved, int index) {
        found.add(new Found(index, saved));
    }

    private void apply(Saved saved, int index) {
        if (saved.selected) {
            state.selection().set(index, index + 1, true);
        }
        colours.put(index, saved.colours);
        saved.marks.forEach(mark -> state.put(mark, index));
    }

    @SuppressWarnings("ReferenceEquality")
    private static @Nullable Sightings find(
            IdentityHashMap<@Nullable Object, Sightings> moved, Object @Nullable [] few, @Nullable Object item) {
        if (few == null) {
            return moved.get(item);
        }
        for (Object each : few) {
            if (each == item) {
                return moved.get(item);
            }
        }
        return null;
    }
}
