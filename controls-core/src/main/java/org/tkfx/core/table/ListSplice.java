package org.tkfx.core.table;

import static org.tkfx.core.grid.Renumbering.GONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;

/** One change of a list that removes and adds. It works out which of the added records are those that were removed. */
public final class ListSplice {
    private final List<?> list;
    private final List<Part> parts;

    /** Where each part started before the change. */
    private final int[] starts;

    /** The new index of each removed record that has been found again, by its old one. */
    private final Map<Integer, Integer> found = new HashMap<>();

    /** Records that have been replaced by {@code added} others, which start at {@code from} in the list as it is. */
    public record Part(int from, List<?> removed, int added) {}

    /** Describes a change that a list has been through, by its parts from first to last. */
    ListSplice(List<?> list, List<Part> parts) {
        this.list = list;
        this.parts = parts;
        starts = new int[parts.size()];
        int growth = 0;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = parts.get(i).from - growth;
            growth += parts.get(i).added - parts.get(i).removed.size();
        }
    }

    /** Returns where a record is now, or GONE. */
    int newIndex(int index) {
        // This runs for every row, and most changes have one part.
        int last = starts.length == 1
                ? (starts[0] <= index ? 0 : -1)
                : Bisect.last(-1, starts.length - 1, i -> starts[i] <= index);
        if (last < 0) {
            return index;
        }
        Part part = parts.get(last);
        int past = index - starts[last] - part.removed.size();
        return past >= 0 ? part.from + part.added + past : found.getOrDefault(index, GONE);
    }

    /** Looks among the added records for those of the removed that are wanted, by one way to name them. */
    void match(IntPredicate wanted, UnaryOperator<@Nullable Object> expected, UnaryOperator<@Nullable Object> nameOf) {
        Map<Object, Deque<Integer>> missing = new HashMap<>();
        for (int i = 0; i < starts.length; i++) {
            int index = starts[i];
            for (Object record : parts.get(i).removed) {
                Object name =
                        wanted.test(index) && !found.containsKey(index) ? nameOf.apply(expected.apply(record)) : null;
                if (name != null) {
                    missing.computeIfAbsent(name, any -> new ArrayDeque<>(1)).add(index);
                }
                index++;
            }
        }
        if (!missing.isEmpty()) {
            findAll(missing, nameOf);
        }
    }

    /** Returns the records that may have been replaced by a copy: each alone in its part, or in the whole change. */
    List<Swap> unmatchedSwaps() {
        List<Swap> swaps = new ArrayList<>();
        List<Part> adding = parts.stream().filter(part -> part.added > 0).toList();
        boolean oneForOne = adding.size() == 1
                && adding.get(0).added == 1
                && parts.stream().mapToInt(part -> part.removed.size()).sum() == 1;
        BitSet taken = taken();
        for (int i = 0; i < starts.length; i++) {
            Part part = oneForOne ? adding.get(0) : parts.get(i);
            List<?> removed = parts.get(i).removed;
            if (removed.size() == 1 && part.added == 1 && !found.containsKey(starts[i]) && !taken.get(part.from)) {
                swaps.add(new Swap(starts[i], removed.get(0), part.from));
            }
        }
        return swaps;
    }

    /** Counts the new record of a swap as the old one. */
    void accept(Swap swap) {
        found.put(swap.before, swap.now);
    }

    /** A record that was at one index, and the index of the one that has come instead. */
    record Swap(int before, @Nullable Object record, int now) {}

    private void findAll(Map<Object, Deque<Integer>> missing, UnaryOperator<@Nullable Object> nameOf) {
        BitSet taken = taken();
        for (Part part : parts) {
            for (int index = part.from; index < part.from + part.added && !missing.isEmpty(); index++) {
                Object name = taken.get(index) ? null : nameOf.apply(list.get(index));
                Deque<Integer> waiting = missing.get(name);
                if (waiting != null) {
                    found.put(waiting.remove(), index);
                    if (waiting.isEmpty()) {
                        missing.remove(name);
                    }
                }
            }
        }
    }

    private BitSet taken() {
        BitSet taken = new BitSet();
        found.values().forEach(taken::set);
        return taken;
    }
}
