package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The ranges of all tags in one tree of blocks, so that an edit or a look visits only the tags that are near. */
final class TagRanges {
    private static final int LARGEST_BLOCK = 64;

    private final SpanTree<RangeBlock> tree = new SpanTree<>();

    /** Hears of a range. */
    interface Visitor {
        void visit(Tag tag, int start, int end);
    }

    /** Tags the characters, and returns whether that changed any. */
    boolean add(Tag tag, int from, int to) {
        Range last = tag.blocks.before(to + 1);
        if (last == null || last.end() < from) {
            link(tag, from, to);
            return true;
        }
        if (last.start() <= from && last.end() >= to) {
            return false;
        }
        Range first = last.start() <= from ? last : tag.blocks.before(from + 1);
        int start = first != null && first.end() >= from ? first.start() : from;
        drop(tag, start, to + 1);
        link(tag, start, Math.max(to, last.end()));
        return true;
    }

    /** Untags the characters, and returns the range from the first that changed to the last, if any did. */
    @Nullable
    Range remove(Tag tag, int from, int to) {
        Range last = tag.blocks.before(to);
        if (last == null || last.end() <= from) {
            return null;
        }
        Range first = tag.rangeReaching(from).orElseThrow();
        if (first.start() < from) {
            setEnd(tag, first.start(), from);
        }
        drop(tag, from, to);
        if (last.end() > to) {
            link(tag, to, last.end());
        }
        return new Range(Math.max(first.start(), from), Math.min(last.end(), to));
    }

    /** Returns a character's tags from the lowest priority to the highest. */
    List<Tag> at(int offset, Owner viewer) {
        return runAt(offset, offset + 1, viewer).tags();
    }

    /** Visits, in order, each range that starts before {@code to} and ends after {@code from}. */
    void overlapping(int from, int to, Owner viewer, Visitor visitor) {
        overlapping(from, to, (tag, start, end) -> {
            if (tag.owner.shows(viewer)) {
                visitor.visit(tag, start, end);
            }
        });
    }

    /** Returns whether a character of the range has a tag that passes the test, which each tag takes once. */
    boolean any(int from, int to, Owner viewer, Predicate<Tag> test) {
        return within(from, to, viewer).stream().anyMatch(test);
    }

    /** Returns a new set of the tags that the characters of a range have. */
    Set<Tag> within(int from, int to, Owner viewer) {
        Set<Tag> found = new HashSet<>();
        overlapping(from, to, viewer, (tag, start, end) -> found.add(tag));
        return found;
    }

    /** Returns the characters from the offset on, up to the limit, before any range starts or ends. */
    TagRun runAt(int offset, int limit, Owner viewer) {
        if (tree.isEmpty()) {
            return new TagRun(limit, List.of());
        }
        int[] runEnd = {limit > offset + 1 ? nextStart(offset + 1, limit, viewer) : limit};
        List<Tag> tags = new ArrayList<>(2);
        overlapping(offset, offset + 1, viewer, (tag, start, end) -> {
            tags.add(tag);
            runEnd[0] = Math.min(runEnd[0], end);
        });
        tags.sort(Tag.BY_PRIORITY);
        return new TagRun(runEnd[0], tags);
    }

    /** Makes room for new characters, which join the ranges that lie on both sides of them. */
    void inserted(int offset, int length) {
        tree.overlapping(offset, offset).forEach(span -> span.value.inserted(offset, length));
        tree.shift(offset, length);
    }

    void deleted(int from, int to) {
        if (tree.isEmpty()) {
            return;
        }
        Set<Tag> losers = new LinkedHashSet<>();
        overlapping(from, to, (tag, start, end) -> {
            if (start >= from && end <= to) {
                losers.add(tag);
            }
        });
        for (Tag tag : losers) {
            Range last = tag.rangeBefore(to).orElseThrow();
            drop(tag, from, last.end() > to ? last.start() : to);
        }
        tree.overlapping(from, to).forEach(span -> span.value.deleted(from, to));
        tree.collapse(from, to);
        joinAt(from);
    }

    void check(int textLength, Collection<Tag> tags) {
        tree.check(textLength);
        int count = 0;
        for (Span<RangeBlock> span = tree.ceiling(0); span != null; span = span.next()) {
            span.value.check();
            count += span.value.size();
        }
        for (Tag tag : tags) {
            int previousEnd = -1;
            for (Range range : tag.ranges()) {
                Invariant.require(previousEnd < range.start(), "two ranges of a tag touch");
                Invariant.require(range.start() < range.end(), "a tag has an empty range");
                previousEnd = range.end();
                count--;
            }
        }
        Invariant.require(count == 0, "a range has lost its tag");
    }

    private void overlapping(int from, int to, Visitor visitor) {
        tree.overlapping(from, to, (span, origin) -> span.value.overlapping(origin, from, to, visitor));
    }

    /** Returns where the first range at or after the offset starts, or the limit if that comes first. */
    private int nextStart(int offset, int limit, Owner viewer) {
        for (Span<RangeBlock> span = spanFor(offset); span != null && span.start() < limit; span = span.next()) {
            RangeBlock block = span.value;
            for (int i = block.countBefore(offset); i < block.size(); i++) {
                if (block.tag(i).owner.shows(viewer)) {
                    return Math.min(limit, block.start(i));
                }
            }
        }
        return limit;
    }

    /** Returns the last block that starts before the offset, or else the first. */
    private @Nullable Span<RangeBlock> spanFor(int offset) {
        Span<RangeBlock> lower = tree.lower(offset);
        return lower == null ? tree.ceiling(0) : lower;
    }

    /** Makes one range of any two of a tag that meet at the offset. */
    private void joinAt(int offset) {
        List<Tag> ending = new ArrayList<>(0);
        overlapping(offset - 1, offset, (tag, start, end) -> {
            if (end == offset) {
                ending.add(tag);
            }
        });
        for (Tag tag : ending) {
            Range next = tag.blocks.from(offset);
            if (next != null && next.start() == offset) {
                drop(tag, offset, offset + 1);
                setEnd(tag, tag.rangeBefore(offset).orElseThrow().start(), next.end());
            }
        }
    }

    private void link(Tag tag, int start, int end) {
        Span<RangeBlock> span = spanFor(start + 1);
        RangeBlock block = span == null ? new RangeBlock(tree, start) : span.value;
        if (!block.holds(tag)) {
            tag.blocks.add(tag.blocks.countBefore(start), block);
        }
        block.add(tag, start, end);
        if (block.size() > LARGEST_BLOCK) {
            boolean appended = block.span().next() == null && block.start(LARGEST_BLOCK) == start;
            split(block, appended ? LARGEST_BLOCK : LARGEST_BLOCK / 2);
        }
    }

    private static void setEnd(Tag tag, int start, int end) {
        RangeBlock block = tag.blocks.get(tag.blocks.countBefore(start + 1) - 1);
        block.setEnd(block.next(tag, block.countBefore(start)), end);
    }

    /** Removes a tag's ranges that start from one offset up to another. */
    private static void drop(Tag tag, int from, int to) {
        int first = Math.max(0, tag.blocks.countBefore(from) - 1);
        List<RangeBlock> touched = new ArrayList<>(2);
        for (int index = tag.blocks.countBefore(to) - 1; index >= first; index--) {
            RangeBlock block = tag.blocks.get(index);
            block.drop(tag, from, to);
            touched.add(block);
            if (!block.holds(tag)) {
                tag.blocks.remove(index);
            }
        }
        touched.forEach(TagRanges::mergeIfSmall);
    }

    private static void split(RangeBlock lower, int kept) {
        RangeBlock upper = lower.copyFrom(kept);
        for (Tag tag : upper.distinctTags()) {
            int index = tag.blocks.indexOf(upper);
            tag.blocks.add(index + 1, upper);
            if (lower.previous(tag, kept) < 0) {
                tag.blocks.remove(index);
            }
        }
        lower.truncate(kept);
    }

    private static void mergeIfSmall(RangeBlock block) {
        if (block.size() == 0 || block.size() > LARGEST_BLOCK / 4) {
            return;
        }
        Span<RangeBlock> previous = block.span().previous();
        Span<RangeBlock> next = block.span().next();
        if (previous != null && previous.value.size() + block.size() <= LARGEST_BLOCK) {
            merge(previous.value, block);
        } else if (next != null && block.size() + next.value.size() <= LARGEST_BLOCK) {
            merge(block, next.value);
        }
    }

    private static void merge(RangeBlock lower, RangeBlock upper) {
        for (Tag tag : upper.distinctTags()) {
            int index = tag.blocks.indexOf(upper);
            tag.blocks.remove(index);
            if (!lower.holds(tag)) {
                tag.blocks.add(index, lower);
            }
        }
        lower.append(upper, 0);
        upper.truncate(0);
    }
}
