package org.tkfx.internal.list;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.IdentityIndex;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.WidestLine;

/**
 * The display items that have changed. An item does not know its index, so all are found in one pass, or by an index
 * once many passes have been made.
 */
final class ChangedItems {
    /** Up to this many items are compared with each entry, which is quicker than hashing those. */
    private static final int FEW = 8;
    /** Once one in so many has changed, it is quicker to look at all again than to tell them apart. */
    private static final int MOST_OF_LIST = 16;

    /** Making an index costs about as much as so many passes. */
    private static final int PASSES_AN_INDEX = 32;

    private @Nullable IdentityIndex places;
    private int passes;
    private boolean tooMany;
    private Set<Object> sought = newSet();
    private Set<Object> reworded = newSet();

    /** Notes an item of a list of this size. One that has kept its shape may not need to be found. */
    void add(Object item, boolean keptShape, int listSize) {
        tooMany |= sought.size() + reworded.size() > Math.max(WidestLine.SAMPLE, listSize / MOST_OF_LIST);
        if (!tooMany) {
            (keptShape ? reworded : sought).add(item);
        }
    }

    /** Notes that items have come, gone or changed places. */
    void moved() {
        places = null;
        passes = 0;
    }

    boolean isEmpty() {
        return sought.isEmpty() && reworded.isEmpty();
    }

    /** Returns whether an item has changed and kept its shape. */
    boolean isReworded(@Nullable Object item) {
        return reworded.contains(item);
    }

    /** Adds the index of each item that has another shape or whose words matter, and forgets them all. */
    void find(List<?> all, Predicate<Object> wordsMatter, RangeSet found) {
        Set<Object> wanted = sought;
        Set<Object> others = reworded;
        // Clearing would cost the greatest size that they ever had.
        sought = newSet();
        reworded = newSet();
        if (tooMany) {
            tooMany = false;
            found.set(0, all.size(), true);
            return;
        }
        boolean passIsCheaper = all.size() <= WidestLine.SAMPLE || others.size() > WidestLine.SAMPLE;
        others.stream().filter(item -> passIsCheaper || wordsMatter.test(item)).forEach(wanted::add);
        IdentityIndex known = wanted.isEmpty() ? null : placesIn(all);
        if (known != null) {
            wanted.forEach(item -> known.find(item, index -> found.set(index, index + 1, true)));
            return;
        }
        if (wanted.size() <= FEW) {
            wanted.forEach(item -> find(all, item, found));
            return;
        }
        for (int index = 0; index < all.size(); index++) {
            if (wanted.contains(all.get(index))) {
                found.set(index, index + 1, true);
            }
        }
    }

    /** Returns null while a pass is the cheaper. */
    private @Nullable IdentityIndex placesIn(List<?> all) {
        if (places != null && !places.fits(all)) {
            moved();
        }
        if (places == null && ++passes > PASSES_AN_INDEX) {
            places = new IdentityIndex(all);
        }
        return places;
    }

    @SuppressWarnings("ReferenceEquality")
    private static void find(List<?> all, Object item, RangeSet found) {
        for (int index = 0, size = all.size(); index < size; index++) {
            if (all.get(index) == item) {
                found.set(index, index + 1, true);
            }
        }
    }

    private static Set<Object> newSet() {
        return Collections.newSetFromMap(new IdentityHashMap<>(2));
    }
}
