package org.tkfx.internal.list;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.RunList;
import org.tkfx.core.list.WidestLine;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.ItemShapes.Shape;
import org.tkfx.internal.item.ShownItem;

/** What one look at each display item tells, with no measuring: its shape, and whether it is hidden or barred. */
final class EntrySurvey {
    /** So many of the entries with the longest texts are worth measuring. */
    private static final int LONGEST = 256;

    private final ListContent<?> content;
    private final DisplayItems items;
    private final IntPredicate hides;
    private final RunList<Shape> shapes = new RunList<>();
    private final RangeSet barred = new RangeSet();
    private final RangeSet hidden = new RangeSet();
    private final RangeSet stale = new RangeSet();
    /** The likely largest of all entries, until one changes. They are the same in any font. */
    private int @Nullable [] largestOfAll;

    EntrySurvey(ListContent<?> content, DisplayItems items, IntPredicate hides) {
        this.content = content;
        this.items = items;
        this.hides = hides;
    }

    RunList<Shape> shapes() {
        return shapes;
    }

    RangeSet barred() {
        return barred;
    }

    RangeSet hidden() {
        return hidden;
    }

    void splice(int at, int removed, int added) {
        shapes.splice(at, removed, added, items.shapeOf(null, null));
        for (RangeSet set : List.of(barred, hidden, stale)) {
            set.splice(at, removed, added);
        }
        renew(at, at + added);
    }

    void renew(int from, int to) {
        stale.set(from, to, true);
        largestOfAll = null;
    }

    /** Looks at the entries that are new or have changed. */
    void update() {
        if (!stale.isEmpty()) {
            RangeSet due = stale.copy();
            stale.clear();
            shapes.rewrite(due, this::survey);
        }
    }

    /** Picks those of many entries that may be the largest: the longest texts, and the longest of each shape. */
    int[] likelyLargest(RangeSet among) {
        if (among.size() < shapes.size()) {
            return search(among);
        }
        if (largestOfAll == null) {
            largestOfAll = search(among);
        }
        return largestOfAll;
    }

    private int[] search(RangeSet among) {
        Longest longest = new Longest(-Math.floorDiv(-among.size(), WidestLine.SAMPLE));
        among.forEachRange(0, shapes.size(), (from, to) -> shapes.forEachRun(from, to, longest::consider));
        return longest.indices();
    }

    private void survey(RunList<Shape> found, int from, int to) {
        List<?> all = content.items();
        int start = from;
        Shape shape = items.shapeOf(itemAt(all, from), null);
        for (int index = from + 1; index < to; index++) {
            Shape next = items.shapeOf(itemAt(all, index), shape);
            if (!next.equals(shape)) {
                addRun(found, start, index, shape);
                start = index;
                shape = next;
            }
        }
        addRun(found, start, to, shape);
    }

    private void addRun(RunList<Shape> found, int from, int to, Shape shape) {
        found.append(to - from, shape);
        ShownItem first = items.of(itemAt(content.items(), from));
        boolean isHidden = hides.test(from);
        hidden.set(from, to, isHidden);
        barred.set(from, to, isHidden || first.isDisabled());
    }

    /** A listener of the items that runs before the list's own may ask when some are gone. */
    private static @Nullable Object itemAt(List<?> all, int index) {
        return index < all.size() ? all.get(index) : null;
    }

    /** An entry is noted as its length and its index in one number, so that the later of equal ones wins. */
    private final class Longest {
        private final List<?> all = content.items();
        private final IdentityHashMap<Shape, long[]> ofShape = new IdentityHashMap<>();
        private final long[] ofStride = new long[WidestLine.SAMPLE];
        private final int stride;
        private int passed;

        Longest(int stride) {
            this.stride = stride;
            Arrays.fill(ofStride, -1);
        }

        void consider(int from, int to, Shape shape) {
            if (hidden.contains(from)) {
                return;
            }
            long[] best = ofShape.computeIfAbsent(shape, any -> new long[1]);
            for (int start = from; start < to; ) {
                int end = Math.min(to, start + stride - passed % stride);
                long longest = longestOf(start, end);
                ofStride[passed / stride] = Math.max(ofStride[passed / stride], longest);
                best[0] = Math.max(best[0], longest);
                passed += end - start;
                start = end;
            }
        }

        int[] indices() {
            Arrays.sort(ofStride);
            return LongStream.concat(
                            ofShape.values().stream().mapToLong(best -> best[0]),
                            IntStream.rangeClosed(1, LONGEST).mapToLong(place -> ofStride[ofStride.length - place]))
                    .filter(entry -> entry >= 0)
                    .mapToInt(entry -> (int) entry)
                    .toArray();
        }

        private long longestOf(int from, int to) {
            long longest = 0;
            for (int index = from; index < to; index++) {
                longest = Math.max(longest, (long) items.lengthOf(itemAt(all, index)) << Integer.SIZE | index);
            }
            return longest;
        }
    }
}
