package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The ranges of all tags in one tree, so that an edit or a look at one place visits only the tags that are there. */
final class TagRanges {
    private final SpanTree<Tag> tree = new SpanTree<>();

    /** Tags the characters, and returns whether that changed any. */
    boolean add(Tag tag, int from, int to) {
        int start = from;
        int end = to;
        for (Span<Tag> span = tag.spanBefore(to + 1); span != null; span = tag.spanBefore(to + 1)) {
            int spanStart = span.start();
            int spanEnd = spanStart + span.length;
            if (spanEnd < from) {
                break;
            }
            if (spanStart <= from && spanEnd >= to) {
                return false;
            }
            start = Math.min(start, spanStart);
            end = Math.max(end, spanEnd);
            unlink(span);
        }
        link(tag, start, end);
        return true;
    }

    /** Untags the characters, and returns the range from the first that changed to the last, if any did. */
    @Nullable
    Range remove(Tag tag, int from, int to) {
        Range changed = null;
        for (Span<Tag> span = tag.spanBefore(to); span != null; span = tag.spanBefore(to)) {
            int start = span.start();
            int end = start + span.length;
            if (end <= from) {
                break;
            }
            if (start < from) {
                tree.resize(span, from - start);
            } else {
                unlink(span);
            }
            if (end > to) {
                link(tag, to, end);
            }
            changed = new Range(Math.max(start, from), changed == null ? Math.min(end, to) : changed.end());
        }
        return changed;
    }

    /** Returns a character's tags from the lowest priority to the highest. */
    List<Tag> at(int offset, Owner viewer) {
        if (tree.isEmpty()) {
            return List.of();
        }
        List<Tag> tags = new ArrayList<>();
        overlapping(offset, offset + 1, viewer, (span, start) -> tags.add(span.value));
        tags.sort(Tag.BY_PRIORITY);
        return tags;
    }

    void overlapping(int from, int to, Owner viewer, ObjIntConsumer<Span<Tag>> visitor) {
        tree.overlapping(from, to, (span, start) -> {
            if (span.value.owner.shows(viewer)) {
                visitor.accept(span, start);
            }
        });
    }

    /** Returns the characters from the offset on, up to the limit, before any range starts or ends. */
    TagRun runAt(int offset, int limit, Owner viewer) {
        Span<Tag> next = tree.ceiling(offset + 1);
        while (next != null && !next.value.owner.shows(viewer)) {
            next = next.next();
        }
        int end = next == null ? limit : Math.min(limit, next.start());
        List<Tag> tags = new ArrayList<>();
        for (Span<Tag> span : tree.overlapping(offset, offset + 1)) {
            if (span.value.owner.shows(viewer)) {
                tags.add(span.value);
                end = Math.min(end, span.end());
            }
        }
        tags.sort(Tag.BY_PRIORITY);
        return new TagRun(end, tags);
    }

    /** Makes room for new characters, which join the ranges that lie on both sides of them. */
    void inserted(int offset, int length) {
        for (Span<Tag> span : tree.overlapping(offset, offset)) {
            tree.resize(span, span.length + length);
        }
        tree.shift(offset, length);
    }

    void deleted(int from, int to) {
        for (Span<Tag> span : tree.overlapping(from, to)) {
            int start = span.start();
            int lost = Math.min(start + span.length, to) - Math.max(start, from);
            if (lost == span.length) {
                unlink(span);
            } else {
                tree.resize(span, span.length - lost);
            }
        }
        tree.collapse(from, to);
        for (Span<Tag> span : tree.overlapping(from - 1, from)) {
            Span<Tag> next = span.end() == from ? span.value.spans.higher(span) : null;
            if (next != null && next.start() == from) {
                unlink(next);
                tree.resize(span, span.length + next.length);
            }
        }
    }

    void check(int textLength, Collection<Tag> tags) {
        int count = 0;
        for (Tag tag : tags) {
            int previousEnd = -1;
            for (Range range : tag.ranges()) {
                Invariant.require(previousEnd < range.start(), "two ranges of a tag touch");
                Invariant.require(range.start() < range.end(), "a tag has an empty range");
                previousEnd = range.end();
                count++;
            }
        }
        Invariant.require(count == tree.check(textLength), "a range has lost its tag");
    }

    private void link(Tag tag, int start, int end) {
        tag.spans.add(tree.add(tag, start, end - start, true));
    }

    private void unlink(Span<Tag> span) {
        span.value.spans.remove(span);
        tree.remove(span);
    }
}
