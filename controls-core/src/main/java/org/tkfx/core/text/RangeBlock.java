package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tkfx.core.scroll.Bisect;

/**
 * A few neighbouring ranges of any tags, in the order of their starts. They are kept in arrays, since an object for
 * each would take five times the room. The block's span starts at or before the first, and covers them all.
 */
final class RangeBlock {
    private static final int GROWTH = 8;

    private final SpanTree<RangeBlock> tree;
    private Span<RangeBlock> span;
    private Tag[] tags = {};

    /** Measured from the start of the span. */
    private int[] starts = {};

    private int[] lengths = {};
    private int size;

    /** Makes the first block of a tree. */
    RangeBlock(SpanTree<RangeBlock> tree, int start) {
        this.tree = tree;
        span = tree.add(this, start, 0, false);
    }

    private RangeBlock(RangeBlock before, int start) {
        tree = before.tree;
        span = tree.addAfter(before.span, this, start);
    }

    Span<RangeBlock> span() {
        return span;
    }

    int size() {
        return size;
    }

    Tag tag(int index) {
        return tags[index];
    }

    int start(int index) {
        return span.start() + starts[index];
    }

    Range range(int index) {
        int start = start(index);
        return new Range(start, start + lengths[index]);
    }

    /** Returns how many of the ranges start before the offset. */
    int countBefore(int offset) {
        int within = offset - span.start();
        return size == 0 || starts[size - 1] < within
                ? size
                : Bisect.last(0, size - 1, count -> starts[count - 1] < within);
    }

    /** Returns the first range of a tag from an index on, or the size. */
    int next(Tag tag, int from) {
        int index = from;
        while (index < size && tags[index] != tag) {
            index++;
        }
        return index;
    }

    /** Returns the last range of a tag before an index, or -1. */
    int previous(Tag tag, int before) {
        int index = before - 1;
        while (index >= 0 && tags[index] != tag) {
            index--;
        }
        return index;
    }

    boolean holds(Tag tag) {
        return previous(tag, size) >= 0;
    }

    /** Lists each tag once. */
    List<Tag> distinctTags() {
        List<Tag> distinct = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (previous(tags[i], i) < 0) {
                distinct.add(tags[i]);
            }
        }
        return distinct;
    }

    /** Visits the ranges that start before {@code to} and end after {@code from}, given the span's start. */
    void overlapping(int origin, int from, int to, TagRanges.Visitor visitor) {
        for (int i = 0; i < size && starts[i] < to - origin; i++) {
            if (starts[i] + lengths[i] > from - origin) {
                visitor.visit(tags[i], origin + starts[i], origin + starts[i] + lengths[i]);
            }
        }
    }

    /** Adds a range after those that start at the same place. Only the first block takes one before its span. */
    void add(Tag tag, int start, int end) {
        if (start < span.start()) {
            moveOrigin(start);
        }
        int index = countBefore(start + 1);
        if (size == tags.length) {
            allocate(size + GROWTH);
        }
        if (index < size) {
            move(index, index + 1, size - index);
        }
        size++;
        tags[index] = tag;
        starts[index] = start - span.start();
        lengths[index] = end - start;
        if (starts[index] + lengths[index] > span.length) {
            tree.resize(span, starts[index] + lengths[index]);
        }
    }

    void setEnd(int index, int end) {
        lengths[index] = end - start(index);
        fitSpan();
    }

    /** Removes a tag's ranges that start from one offset up to another. */
    void drop(Tag tag, int from, int to) {
        int end = countBefore(to);
        int kept = countBefore(from);
        for (int i = kept; i < end; i++) {
            if (tags[i] != tag) {
                move(i, kept++, 1);
            }
        }
        move(end, kept, size - end);
        truncate(kept + size - end);
    }

    /** Returns a new next block with the ranges from an index on. They stay here too until {@link #truncate}. */
    RangeBlock copyFrom(int index) {
        RangeBlock upper = new RangeBlock(this, start(index));
        upper.append(this, index);
        return upper;
    }

    /** Adds the ranges of another block from an index on, none of which starts before any of these. */
    void append(RangeBlock other, int from) {
        int distance = other.span.start() - span.start();
        allocate(size + other.size - from);
        for (int i = from; i < other.size; i++) {
            tags[size] = other.tags[i];
            starts[size] = other.starts[i] + distance;
            lengths[size++] = other.lengths[i];
        }
        fitSpan();
    }

    /** Keeps so many ranges. With none left, the block leaves the tree. */
    void truncate(int newSize) {
        Arrays.fill(tags, newSize, size, null);
        size = newSize;
        if (tags.length > size + GROWTH) {
            allocate(size);
        }
        if (size == 0) {
            tree.remove(span);
        } else {
            fitSpan();
        }
    }

    /** Makes room for characters within the span. */
    void inserted(int offset, int length) {
        int within = offset - span.start();
        for (int i = 0; i < size; i++) {
            if (starts[i] >= within) {
                starts[i] += length;
            } else if (starts[i] + lengths[i] > within) {
                lengths[i] += length;
            }
        }
        fitSpan();
    }

    /** Takes characters out from under the ranges, before the tree does so for the spans. */
    void deleted(int from, int to) {
        int origin = span.start();
        for (int i = 0; i < size; i++) {
            int start = collapse(origin + starts[i], from, to);
            lengths[i] = collapse(origin + starts[i] + lengths[i], from, to) - start;
            starts[i] = start - collapse(origin, from, to);
        }
        fitSpan();
    }

    void check() {
        Invariant.require(size > 0 && span.length == reach(), "a block of ranges has the wrong span");
        for (int i = 0; i < size; i++) {
            Invariant.require(starts[i] >= (i == 0 ? 0 : starts[i - 1]), "the ranges of a block are out of order");
        }
        Span<RangeBlock> next = span.next();
        Invariant.require(next == null || next.start() >= start(size - 1), "the blocks of ranges are out of order");
    }

    private void moveOrigin(int origin) {
        int distance = span.start() - origin;
        for (int i = 0; i < size; i++) {
            starts[i] += distance;
        }
        tree.remove(span);
        span = tree.add(this, origin, reach(), false);
    }

    private void fitSpan() {
        int reach = reach();
        if (reach != span.length) {
            tree.resize(span, reach);
        }
    }

    private int reach() {
        int reach = 0;
        for (int i = 0; i < size; i++) {
            reach = Math.max(reach, starts[i] + lengths[i]);
        }
        return reach;
    }

    private void move(int from, int to, int count) {
        System.arraycopy(tags, from, tags, to, count);
        System.arraycopy(starts, from, starts, to, count);
        System.arraycopy(lengths, from, lengths, to, count);
    }

    private void allocate(int capacity) {
        tags = Arrays.copyOf(tags, capacity);
        starts = Arrays.copyOf(starts, capacity);
        lengths = Arrays.copyOf(lengths, capacity);
    }

    private static int collapse(int offset, int from, int to) {
        return offset <= from ? offset : Math.max(from, offset - (to - from));
    }
}
