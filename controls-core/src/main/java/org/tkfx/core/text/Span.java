package org.tkfx.core.text;

import org.jspecify.annotations.Nullable;

/** A stretch of text that moves with the edits before it: a node of a {@link SpanTree}. */
final class Span<T> {
    final T value;
    int length;

    /** The distance from the start of the span before. */
    int gap;

    /** The sum of the gaps in this subtree. */
    int total;

    /** The furthest end in this subtree, measured from the start of the span before the subtree. */
    int reach;

    int rank;

    @Nullable
    Span<T> left;

    @Nullable
    Span<T> right;

    @Nullable
    Span<T> parent;

    private final SpanTree<T> tree;
    private int knownStart;

    /** How often the tree had moved its spans when the start was last worked out. */
    private long knownAt;

    /** Makes a span that is yet to be linked into its tree. */
    Span(SpanTree<T> tree, T value, int start, int gap, int length) {
        this.tree = tree;
        this.value = value;
        this.gap = gap;
        this.length = length;
        knownStart = start;
        knownAt = tree.moves();
    }

    /** Between edits the answer is kept, since tagging compares the same few spans again and again. */
    int start() {
        if (knownAt != tree.moves()) {
            knownStart = sumOfGaps();
            knownAt = tree.moves();
        }
        return knownStart;
    }

    private int sumOfGaps() {
        int start = ownOffset();
        Span<T> child = this;
        for (Span<T> above = parent; above != null; above = above.parent) {
            if (above.right == child) {
                start += above.total - child.total;
            }
            child = above;
        }
        return start;
    }

    @Nullable
    Span<T> next() {
        return neighbour(true);
    }

    @Nullable
    Span<T> previous() {
        return neighbour(false);
    }

    /** Returns the start, measured from that of the span before this subtree. */
    int ownOffset() {
        return left == null ? gap : left.total + gap;
    }

    void summarize() {
        int own = ownOffset();
        total = right == null ? own : own + right.total;
        reach = Math.max(left == null ? 0 : left.reach, own + Math.max(length, right == null ? 0 : right.reach));
    }

    private @Nullable Span<T> child(boolean after) {
        return after ? right : left;
    }

    private @Nullable Span<T> neighbour(boolean after) {
        Span<T> nearest = null;
        for (Span<T> below = child(after); below != null; below = below.child(!after)) {
            nearest = below;
        }
        if (nearest != null) {
            return nearest;
        }
        Span<T> node = this;
        while (node.parent != null && node.parent.child(after) == node) {
            node = node.parent;
        }
        return node.parent;
    }
}
