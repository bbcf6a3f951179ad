package org.tkfx.core.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Gravity;

/**
 * A document's marks. Each gravity has a tree of its own, so that an insertion parts any number of marks at one place
 * in a single step. At one place those of left gravity come first, and the newest of each kind is innermost, as in Tk.
 */
final class Marks {
    private final SpanTree<Mark> left = new SpanTree<>();
    private final SpanTree<Mark> right = new SpanTree<>();
    private final Map<String, Mark> shared = new LinkedHashMap<>();

    @Nullable
    Mark find(String name) {
        return shared.get(name);
    }

    Set<String> names() {
        return shared.keySet();
    }

    Mark create(String name, Owner owner, int offset) {
        Mark mark = new Mark(name, owner, right, offset);
        if (owner == Owner.ALL) {
            shared.put(name, mark);
        }
        return mark;
    }

    void move(Mark mark, int offset, Gravity gravity) {
        treeOf(mark).remove(mark.span);
        mark.gravity = gravity;
        mark.span = treeOf(mark).add(mark, offset, 0, gravity == Gravity.LEFT);
    }

    void remove(Mark mark) {
        treeOf(mark).remove(mark.span);
        shared.remove(mark.name, mark);
    }

    /** Returns the first mark at or after the offset. */
    @Nullable
    Mark atOrAfter(int offset) {
        return earlier(left.ceiling(offset), right.ceiling(offset));
    }

    /** Returns the last mark before the offset. */
    @Nullable
    Mark before(int offset) {
        return later(left.lower(offset), right.lower(offset));
    }

    @Nullable
    Mark after(Mark mark) {
        return mark.gravity == Gravity.LEFT
                ? earlier(mark.span.next(), right.ceiling(mark.offset()))
                : earlier(left.ceiling(mark.offset() + 1), mark.span.next());
    }

    @Nullable
    Mark before(Mark mark) {
        return mark.gravity == Gravity.LEFT
                ? later(mark.span.previous(), right.lower(mark.offset()))
                : later(left.lower(mark.offset() + 1), mark.span.previous());
    }

    void inserted(int offset, int length) {
        left.shift(offset + 1, length);
        right.shift(offset, length);
    }

    void deleted(int from, int to) {
        left.collapse(from, to);
        right.collapse(from, to);
    }

    void check(int textLength, int privateMarks) {
        int count = left.check(textLength) + right.check(textLength);
        Invariant.require(count == shared.size() + privateMarks, "a mark is lost");
    }

    private SpanTree<Mark> treeOf(Mark mark) {
        return mark.gravity == Gravity.LEFT ? left : right;
    }

    private static @Nullable Mark earlier(@Nullable Span<Mark> ofLeft, @Nullable Span<Mark> ofRight) {
        boolean takeLeft = ofRight == null || (ofLeft != null && ofLeft.start() <= ofRight.start());
        return markOf(takeLeft ? ofLeft : ofRight);
    }

    private static @Nullable Mark later(@Nullable Span<Mark> ofLeft, @Nullable Span<Mark> ofRight) {
        boolean takeLeft = ofRight == null || (ofLeft != null && ofLeft.start() > ofRight.start());
        return markOf(takeLeft ? ofLeft : ofRight);
    }

    private static @Nullable Mark markOf(@Nullable Span<Mark> span) {
        return span == null ? null : span.value;
    }
}
