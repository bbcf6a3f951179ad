package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Spans in the order of their starts. Each knows only its distance from the one before, so an edit moves all later
 * ones by changing a single path. It is a treap that is also an interval tree.
 */
final class SpanTree<T> {
    private final SplittableRandom ranks = new SplittableRandom(0);
    private @Nullable Span<T> root;

    private long moves;

    /** Returns a number that changes whenever any span's start does. */
    long moves() {
        return moves;
    }

    boolean isEmpty() {
        return root == null;
    }

    /** Adds a span before or after those that start at the same place. */
    Span<T> add(T value, int start, int length, boolean afterEquals) {
        Span<T> parent = null;
        Span<T> next = null;
        int before = 0;
        for (Span<T> node = root; node != null; ) {
            int at = before + node.ownOffset();
            parent = node;
            if (at < start || (at == start && afterEquals)) {
                before = at;
                node = node.right;
            } else {
                next = node;
                node = node.left;
            }
        }
        return attach(new Span<>(this, value, start, start - before, length), parent, next);
    }

    /** Adds an empty span straight after another. It may not start after the one that follows. */
    Span<T> addAfter(Span<T> previous, T value, int start) {
        Span<T> next = previous.next();
        return attach(
                new Span<>(this, value, start, start - previous.start(), 0),
                previous.right == null ? previous : next,
                next);
    }

    private Span<T> attach(Span<T> span, @Nullable Span<T> parent, @Nullable Span<T> next) {
        span.rank = ranks.nextInt();
        span.parent = parent;
        if (parent == null) {
            root = span;
        } else if (parent == next) {
            parent.left = span;
        } else {
            parent.right = span;
        }
        if (next != null) {
            next.gap -= span.gap;
        }
        while (span.parent != null && span.parent.rank < span.rank) {
            rotateUp(span, span.parent);
        }
        summarizeUp(span);
        return span;
    }

    void remove(Span<T> span) {
        Span<T> next = span.next();
        while (span.left != null && span.right != null) {
            rotateUp(span.left.rank > span.right.rank ? span.left : span.right, span);
        }
        substitute(span, span.left == null ? span.right : span.left);
        summarizeUp(span.parent);
        if (next != null) {
            next.gap += span.gap;
            summarizeUp(next);
        }
    }

    void resize(Span<T> span, int length) {
        span.length = length;
        summarizeUp(span);
    }

    /** Moves the spans that start at or after the offset to the right. */
    void shift(int offset, int distance) {
        Span<T> first = ceiling(offset);
        if (first != null) {
            first.gap += distance;
            moves++;
            summarizeUp(first);
        }
    }

    /** Takes a range out from under the starts: those in it move to its start, and later ones follow. */
    void collapse(int from, int to) {
        int remaining = to - from;
        while (remaining > 0) {
            Span<T> first = ceiling(from + 1);
            if (first == null) {
                return;
            }
            int distance = Math.min(remaining, first.start() - from);
            first.gap -= distance;
            moves++;
            summarizeUp(first);
            remaining -= distance;
        }
    }

    /** Returns the first span that starts at or after the offset. */
    @Nullable
    Span<T> ceiling(int offset) {
        return nearest(offset, true);
    }

    /** Returns the last span that starts before the offset. */
    @Nullable
    Span<T> lower(int offset) {
        return nearest(offset, false);
    }

    /** Visits, in order and with its start, each span that starts before {@code to} and ends after {@code from}. */
    void overlapping(int from, int to, ObjIntConsumer<Span<T>> visitor) {
        visit(root, 0, from, to, visitor);
    }

    /** Lists the spans that start before {@code to} and end after {@code from}. */
    List<Span<T>> overlapping(int from, int to) {
        if (root == null || root.reach <= from) {
            return List.of();
        }
        List<Span<T>> found = new ArrayList<>();
        overlapping(from, to, (span, start) -> found.add(span));
        return found;
    }

    /** Checks the links and the sums, and returns the number of spans. */
    int check(int textLength) {
        Invariant.require(root == null || root.reach <= textLength, "a span lies past the end");
        return check(root, null);
    }

    private int check(@Nullable Span<T> node, @Nullable Span<T> parent) {
        if (node == null) {
            return 0;
        }
        int total = node.total;
        int reach = node.reach;
        node.summarize();
        Invariant.require(node.parent == parent, "a span has the wrong parent");
        Invariant.require(parent == null || parent.rank >= node.rank, "the spans are out of balance");
        Invariant.require(node.gap >= 0 && total == node.total && reach == node.reach, "a span's sums are stale");
        return check(node.left, node) + 1 + check(node.right, node);
    }

    private void visit(@Nullable Span<T> node, int before, int from, int to, ObjIntConsumer<Span<T>> visitor) {
        if (node == null || before + node.reach <= from) {
            return;
        }
        visit(node.left, before, from, to, visitor);
        int start = before + node.ownOffset();
        if (start < to) {
            if (start + node.length > from) {
                visitor.accept(node, start);
            }
            visit(node.right, start, from, to, visitor);
        }
    }

    private @Nullable Span<T> nearest(int offset, boolean atOrAfter) {
        Span<T> found = null;
        int before = 0;
        for (Span<T> node = root; node != null; ) {
            int start = before + node.ownOffset();
            boolean reached = start >= offset;
            found = reached == atOrAfter ? node : found;
            before = reached ? before : start;
            node = reached ? node.left : node.right;
        }
        return found;
    }

    private void rotateUp(Span<T> child, Span<T> parent) {
        substitute(parent, child);
        Span<T> moved;
        if (parent.left == child) {
            moved = child.right;
            parent.left = moved;
            child.right = parent;
        } else {
            moved = child.left;
            parent.right = moved;
            child.left = parent;
        }
        if (moved != null) {
            moved.parent = parent;
        }
        parent.parent = child;
        parent.summarize();
        child.summarize();
    }

    private void substitute(Span<T> old, @Nullable Span<T> heir) {
        Span<T> parent = old.parent;
        if (parent == null) {
            root = heir;
        } else if (parent.left == old) {
            parent.left = heir;
        } else {
            parent.right = heir;
        }
        if (heir != null) {
            heir.parent = parent;
        }
    }

    private void summarizeUp(@Nullable Span<T> from) {
        for (Span<T> node = from; node != null; node = node.parent) {
            node.summarize();
        }
    }
}
