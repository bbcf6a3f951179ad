package org.tkfx.core.list;

/** A set as it was at some time. It knows where the two may differ, and so catches up at the cost of that part. */
public final class RangeMirror {
    private final RangeSet live;
    private final RangeSet copy;
    private int from = Integer.MAX_VALUE;
    private int to;

    RangeMirror(RangeSet live) {
        this.live = live;
        copy = live.copy();
    }

    /** Returns the members as they were, to read. */
    public RangeSet members() {
        return copy;
    }

    /** Returns how many members the set starts with as it did. */
    public int sharedHead() {
        return copy.sharedHead(live, from);
    }

    /** Returns how many members the set ends with as it did. */
    public int sharedTail() {
        return from < to ? copy.sharedTail(live, to) : copy.size();
    }

    /** Takes the members as they are now. */
    public void catchUp() {
        copy.set(from, to, false);
        live.forEachRange(from, to, (start, end) -> copy.set(start, end, true));
        from = Integer.MAX_VALUE;
        to = 0;
    }

    /** Hears that the two may now differ from {@code start} up to {@code end}. */
    void touch(int start, int end) {
        from = Math.min(from, start);
        to = Math.max(to, end);
    }

    /** Has the old members follow a splice of the set. */
    void splice(int at, int removed, int added) {
        copy.splice(at, removed, added);
        if (from < to && at < to) {
            from = from >= at + removed ? from + added - removed : Math.min(from, at);
            to = Math.max(at, to + added - removed);
        }
    }
}
