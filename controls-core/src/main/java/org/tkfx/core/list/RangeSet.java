package org.tkfx.core.list;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;

/**
 * A set of indices, stored as ranges, so that its cost does not depend on how long they are. A sweep of changes costs
 * one pass however many ranges there are.
 */
public final class RangeSet {

    private final @Nullable RangeConsumer onSet;
    /** The start and the exclusive end of each range, strictly ascending. */
    private GapInts bounds = new GapInts();
    /** How many members lie before each bound. */
    private GapInts ranks = new GapInts();

    private int size;

    /** Takes a range from its start up to but not including its end. */
    public interface RangeConsumer {
        /** Takes one range. */
        void accept(int from, int to);
    }

    /** Creates an empty set. */
    public RangeSet() {
        this(null);
    }

    /** {@code onSet} hears where members have been added or removed, other than by a splice. */
    RangeSet(@Nullable RangeConsumer onSet) {
        this.onSet = onSet;
    }

    /** Returns a set with the same members. */
    public RangeSet copy() {
        RangeSet copy = new RangeSet();
        copy.bounds = bounds.copy();
        copy.ranks = ranks.copy();
        copy.size = size;
        return copy;
    }

    /** Returns a set of the members from {@code from} up to {@code to}. */
    public RangeSet within(int from, int to) {
        RangeSet part = new RangeSet();
        forEachRange(from, to, (start, end) -> part.set(start, end, true));
        return part;
    }

    /** Returns whether both have the same members. */
    public boolean isSameAs(RangeSet other) {
        return size == other.size
                && bounds.size() == other.bounds.size()
                && sharedHead(other, Integer.MIN_VALUE) == size;
    }

    /** Returns how many members both sets start with, given that they agree on all before {@code from}. */
    int sharedHead(RangeSet other, int from) {
        int at = Math.max(0, Math.min(boundsUpTo(from), other.boundsUpTo(from)) - 2);
        while (at < bounds.size() && at < other.bounds.size() && bound(at) == other.bound(at)) {
            at++;
        }
        return Math.min(at < bounds.size() ? rank(at) : size, at < other.bounds.size() ? other.rank(at) : other.size);
    }

    /** Returns how many members both sets end with, given that they agree on all from {@code to} on. */
    int sharedTail(RangeSet other, int to) {
        int own = boundsUpTo(to) - 1;
        int theirs = other.boundsUpTo(to) - 1;
        while (own >= 0 && theirs >= 0 && bound(own) == other.bound(theirs)) {
            own--;
            theirs--;
        }
        return Math.min(size - (own < 0 ? 0 : rank(own)), other.size - (theirs < 0 ? 0 : other.rank(theirs)));
    }

    /** Returns whether there is no member. */
    public boolean isEmpty() {
        return bounds.size() == 0;
    }

    /** Returns whether an index is a member. */
    public boolean contains(int index) {
        return boundsUpTo(index) % 2 == 1;
    }

    /** Returns the number of members. */
    public int size() {
        return size;
    }

    /** Returns the member that has so many before it. */
    public int get(int rank) {
        Objects.checkIndex(rank, size);
        int start = 2 * Bisect.last(0, bounds.size() / 2 - 1, range -> rank(2 * range) <= rank);
        return bound(start) + rank - rank(start);
    }

    /** Returns how many members are less than an index. */
    public int rankOf(int index) {
        return rankOf(index, boundsUpTo(index));
    }

    /** Returns the number of unbroken ranges. */
    public int rangeCount() {
        return bounds.size() / 2;
    }

    /** Returns the greatest member, or -1. */
    public int last() {
        return bounds.size() == 0 ? -1 : bound(bounds.size() - 1) - 1;
    }

    /** Returns the nearest index from {@code index} on, in the direction of {@code step}, that is not a member. */
    public int skip(int index, int step) {
        int at = boundsUpTo(index);
        return at % 2 == 0 ? index : step > 0 ? bound(at) : bound(at - 1) - 1;
    }

    /** Returns the members in order, as a view that cannot be changed. */
    public List<Integer> asList() {
        return Views.of(
                this::size,
                this::get,
                wanted -> wanted instanceof Integer index && contains(index) ? rankOf(index) : -1);
    }

    /** Passes on the parts of the ranges that lie from {@code from} up to {@code to}. */
    public void forEachRange(int from, int to, RangeConsumer action) {
        for (int i = boundsUpTo(from) & ~1; i < bounds.size() && bound(i) < to && from < to; i += 2) {
            action.accept(Math.max(from, bound(i)), Math.min(to, bound(i + 1)));
        }
    }

    /** Adds or removes the indices from {@code from} up to {@code to}. */
    public void set(int from, int to, boolean member) {
        if (from >= to) {
            return;
        }
        int start = boundsUpTo(from - 1);
        int end = boundsUpTo(to);
        int before = rankOf(from, start);
        int wanted = member ? to - from : 0;
        int gained = wanted - (rankOf(to, end) - before);
        if (gained == 0) {
            return;
        }
        bounds.cut(start, end, 0);
        ranks.cut(start, end, gained);
        size += gained;
        if ((start % 2 == 1) != member) {
            addBound(from, before);
        }
        if ((end % 2 == 1) != member) {
            addBound(to, before + wanted);
        }
        if (onSet != null) {
            onSet.accept(from, to);
        }
    }

    /** Removes the members of another set, at the cost of whichever has fewer ranges. */
    public void removeAll(RangeSet other) {
        RangeConsumer remove = (from, to) -> set(from, to, false);
        if (other.bounds.size() <= bounds.size()) {
            other.forEachRange(0, Integer.MAX_VALUE, remove);
        } else {
            copy().forEachRange(0, Integer.MAX_VALUE, (from, to) -> other.forEachRange(from, to, remove));
        }
    }

    /** Removes every member. */
    public void clear() {
        if (bounds.size() > 0) {
            set(bound(0), bound(bounds.size() - 1), false);
        }
    }

    /** Follows the replacing of {@code removed} indices at {@code at} by {@code added}, which are not members. */
    public void splice(int at, int removed, int added) {
        if (at > last()) {
            return;
        }
        int start = boundsUpTo(at - 1);
        int end = boundsUpTo(at + removed);
        int before = rankOf(at, start);
        int lost = rankOf(at + removed, end) - before;
        bounds.cut(start, end, added - removed);
        ranks.cut(start, end, -lost);
        size -= lost;
        boolean closesUp = added == 0 && start % 2 == end % 2;
        if (start % 2 == 1 && !closesUp) {
            addBound(at, before);
        }
        if (end % 2 == 1 && !closesUp) {
            addBound(at + added, before);
        }
    }

    /** Moves each member from {@code from} up to {@code to} to its new index, which lies there too. */
    public void permute(int from, int to, IntUnaryOperator newIndex) {
        BitSet moved = new BitSet();
        forEachRange(from, to, (start, end) -> {
            for (int index = start; index < end; index++) {
                moved.set(newIndex.applyAsInt(index) - from);
            }
        });
        set(from, to, false);
        for (int start = moved.nextSetBit(0); start >= 0; ) {
            int end = moved.nextClearBit(start);
            set(from + start, from + end, true);
            start = moved.nextSetBit(end);
        }
    }

    private int bound(int at) {
        return bounds.get(at);
    }

    private int rank(int at) {
        return ranks.get(at);
    }

    private int rankOf(int index, int boundsBefore) {
        return boundsBefore == 0
                ? 0
                : rank(boundsBefore - 1) + (boundsBefore % 2 == 1 ? index - bound(boundsBefore - 1) : 0);
    }

    private int boundsUpTo(int index) {
        return bounds.countUpTo(index);
    }

    private void addBound(int index, int rank) {
        bounds.push(index);
        ranks.push(rank);
    }
}
