package org.tkfx.core.list;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;

/** A set of indices, stored as ranges, so that its cost does not depend on how long they are. */
public final class RangeSet {
    /** The start and the exclusive end of each range, strictly ascending. */
    private int[] bounds = new int[0];

    private int length;

    /** How many members come before each range, and lastly in all; null until asked for. */
    private int @Nullable [] ranks;

    /** Takes a range from its start up to but not including its end. */
    public interface RangeConsumer {
        /** Takes one range. */
        void accept(int from, int to);
    }

    /** Returns a set with the same members. */
    public RangeSet copy() {
        RangeSet copy = new RangeSet();
        copy.bounds = Arrays.copyOf(bounds, length);
        copy.length = length;
        return copy;
    }

    /** Returns whether both have the same members. */
    public boolean isSameAs(RangeSet other) {
        return Arrays.equals(bounds, 0, length, other.bounds, 0, other.length);
    }

    /** Returns whether there is no member. */
    public boolean isEmpty() {
        return length == 0;
    }

    /** Returns whether an index is a member. */
    public boolean contains(int index) {
        return boundsUpTo(index) % 2 == 1;
    }

    /** Returns the number of members. */
    public int size() {
        return ranks()[length / 2];
    }

    /** Returns the member that has so many before it. */
    public int get(int rank) {
        Objects.checkIndex(rank, size());
        int[] before = ranks();
        int range = Bisect.last(0, length / 2 - 1, each -> before[each] <= rank);
        return bounds[2 * range] + rank - before[range];
    }

    /** Returns how many members are less than an index. */
    public int rankOf(int index) {
        int at = boundsUpTo(index);
        return ranks()[at / 2] + (at % 2 == 1 ? index - bounds[at - 1] : 0);
    }

    /** Returns the number of unbroken ranges. */
    public int rangeCount() {
        return length / 2;
    }

    /** Returns the greatest member, or -1. */
    public int last() {
        return length == 0 ? -1 : bounds[length - 1] - 1;
    }

    /** Returns the nearest index from {@code index} on, in the direction of {@code step}, that is not a member. */
    public int skip(int index, int step) {
        int at = boundsUpTo(index);
        return at % 2 == 0 ? index : step > 0 ? bounds[at] : bounds[at - 1] - 1;
    }

    /** Returns the members in order, as a view that cannot be changed. */
    public List<Integer> asList() {
        return Views.of(this::size, this::get);
    }

    /** Passes on the parts of the ranges that lie from {@code from} up to {@code to}. */
    public void forEachRange(int from, int to, RangeConsumer action) {
        for (int i = boundsUpTo(from) & ~1; i < length && bounds[i] < to && from < to; i += 2) {
            action.accept(Math.max(from, bounds[i]), Math.min(to, bounds[i + 1]));
        }
    }

    /** Adds or removes the indices from {@code from} up to {@code to}. */
    public void set(int from, int to, boolean member) {
        if (from >= to) {
            return;
        }
        int start = boundsUpTo(from - 1);
        int end = boundsUpTo(to);
        boolean opens = (start % 2 == 1) != member;
        boolean closes = (end % 2 == 1) != member;
        int kept = start + (opens ? 1 : 0) + (closes ? 1 : 0);
        if (kept + length - end > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * length + 2);
        }
        System.arraycopy(bounds, end, bounds, kept, length - end);
        length += kept - end;
        if (opens) {
            bounds[start] = from;
        }
        if (closes) {
            bounds[kept - 1] = to;
        }
        ranks = null;
    }

    /** Removes every member. */
    public void clear() {
        length = 0;
        ranks = null;
    }

    /** Follows the replacing of {@code removed} indices at {@code at} by {@code added}, which are not members. */
    public void splice(int at, int removed, int added) {
        if (at > last()) {
            return;
        }
        RangeSet before = copy();
        set(at, Integer.MAX_VALUE, false);
        before.forEachRange(
                at + removed, Integer.MAX_VALUE, (from, to) -> set(from - removed + added, to - removed + added, true));
    }

    /** Moves each member to its new index. */
    public void permute(IntUnaryOperator newIndex) {
        BitSet moved = new BitSet();
        forEachRange(
                0,
                Integer.MAX_VALUE,
                (from, to) -> IntStream.range(from, to).map(newIndex).forEach(moved::set));
        clear();
        moved.stream().forEach(index -> set(index, index + 1, true));
    }

    private int boundsUpTo(int index) {
        if (length == 0 || index >= bounds[length - 1]) {
            return length;
        }
        int found = Arrays.binarySearch(bounds, 0, length, index);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private int[] ranks() {
        if (ranks == null) {
            ranks = new int[length / 2 + 1];
            for (int i = 0; i < length; i += 2) {
                ranks[i / 2 + 1] = ranks[i / 2] + bounds[i + 1] - bounds[i];
            }
        }
        return ranks;
    }
}
