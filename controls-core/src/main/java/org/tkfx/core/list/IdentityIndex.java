package org.tkfx.core.list;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the places of an object in a list that does not change, for eight bytes an item. */
public final class IdentityIndex {
    private final List<?> items;

    /** The last index of each hash, and for each index the one before it. Both count from 1; 0 is none. */
    private final int[] last;

    private final int[] previous;

    /** Reads every item. */
    public IdentityIndex(List<?> items) {
        this.items = items;
        last = new int[items.size() + 1];
        previous = new int[items.size()];
        for (int index = 0; index < previous.length; index++) {
            int slot = slotOf(items.get(index));
            previous[index] = last[slot];
            last[slot] = index + 1;
        }
    }

    /** Returns whether it was made of this very list, at its present size. */
    @SuppressWarnings("ReferenceEquality")
    public boolean fits(List<?> list) {
        return list == items && list.size() == previous.length;
    }

    /** Passes on each index of this very object, from the last to the first. */
    @SuppressWarnings("ReferenceEquality")
    public void find(Object item, IntConsumer found) {
        for (int index = last[slotOf(item)] - 1; index >= 0; index = previous[index] - 1) {
            if (items.get(index) == item) {
                found.accept(index);
            }
        }
    }

    private int slotOf(@Nullable Object item) {
        return Math.floorMod(System.identityHashCode(item), last.length);
    }
}
