package org.tkfx.core.list;

/**
 * Says which stretch of the selected indices, and which of the selected items, may have changed since it was last
 * asked. The answer costs what has changed, and not what is selected.
 */
public final class SelectionLog {
    private final RangeSet selection;
    private final RangeMirror indices;
    /** Where the items that were selected are now. */
    private final RangeMirror items;

    private Unchanged unmoved = Unchanged.ALL;

    /** A list has kept its first {@code head} elements and its last {@code tail}. */
    public record Unchanged(int head, int tail) {
        /** Any element may be another. */
        public static final Unchanged NONE = new Unchanged(0, 0);

        private static final Unchanged ALL = new Unchanged(Integer.MAX_VALUE, Integer.MAX_VALUE);

        /** Returns the ends that do not overlap in a list of this size. */
        public Unchanged within(int size) {
            return new Unchanged(Math.min(head, size), Math.max(0, Math.min(tail, size - Math.min(head, size))));
        }

        private Unchanged and(int otherHead, int otherTail) {
            return new Unchanged(Math.min(head, otherHead), Math.min(tail, otherTail));
        }
    }

    /** The selected indices between two unchanged ends have taken the place of {@code removed}. */
    public record IndexChange(Unchanged ends, RangeSet removed) {}

    SelectionLog(RangeSet selection) {
        this.selection = selection;
        indices = new RangeMirror(selection);
        items = new RangeMirror(selection);
    }

    /** Returns the selected indices as they were at the last {@link #takeIndices}, to read. */
    public RangeSet indices() {
        return indices.members();
    }

    /** Returns exactly how the indices have changed, and starts afresh. */
    public IndexChange takeIndices() {
        RangeSet before = indices.members();
        Unchanged ends = new Unchanged(indices.sharedHead(), indices.sharedTail())
                .within(Math.min(before.size(), selection.size()));
        int last = before.size() - ends.tail - 1;
        RangeSet removed =
                ends.head <= last ? before.within(before.get(ends.head), before.get(last) + 1) : new RangeSet();
        indices.catchUp();
        return new IndexChange(ends, removed);
    }

    /** Returns which of the selected items are surely the same, and starts afresh. */
    public Unchanged takeItems() {
        Unchanged ends = unmoved.and(items.sharedHead(), items.sharedTail());
        items.catchUp();
        unmoved = Unchanged.ALL;
        return ends;
    }

    /** Hears that other items may now lie from {@code from} up to {@code to}. */
    public void renew(int from, int to) {
        RangeSet kept = items.members();
        if (kept.rankOf(from) < kept.rankOf(to)) {
            unmoved = unmoved.and(kept.rankOf(from), kept.size() - kept.rankOf(to));
        }
    }

    void touch(int from, int to) {
        indices.touch(from, to);
        items.touch(from, to);
    }

    void splice(int at, int removed, int added) {
        indices.touch(at, added == removed ? at + added : Integer.MAX_VALUE);
        renew(at, at + removed);
        items.splice(at, removed, added);
    }
}
