package org.tkfx.internal.list;

import java.util.function.IntToDoubleFunction;

/**
 * The width of a listbox's longest line. Of very many new lines it measures a sample, and the others when they come
 * into view, so that loading does not have to turn each item into text.
 */
final class WidestLine {
    private static final int SAMPLE = 2048;

    private final IntToDoubleFunction widthOf;
    private int count;
    private double width;
    private int widest = -1;
    private int unmeasuredFrom;
    private int unmeasuredTo;
    private boolean sampled;

    /** Creates the width of no lines. */
    WidestLine(IntToDoubleFunction widthOf) {
        this.widthOf = widthOf;
    }

    /** Returns the width; if {@code exact}, after measuring every line. */
    double get(boolean exact) {
        if (exact && sampled) {
            forget();
        }
        int step = exact ? 1 : Math.max(1, -Math.floorDiv(unmeasuredFrom - unmeasuredTo, SAMPLE));
        sampled |= step > 1;
        int from = unmeasuredFrom;
        unmeasuredFrom = unmeasuredTo;
        for (int line = unmeasuredTo - 1; line >= from; line -= step) {
            include(line);
        }
        return width;
    }

    /** Returns the width of the longest line that has been {@linkplain #include included}, and measures none. */
    double seen() {
        return width;
    }

    /** Returns whether some lines have not been measured. */
    boolean isSampled() {
        return sampled;
    }

    /** Measures one line. */
    void include(int line) {
        double measured = widthOf.applyAsDouble(line);
        if (measured > width) {
            width = measured;
            widest = line;
        }
    }

    /** Has every line measured anew. */
    void forget() {
        width = 0;
        widest = -1;
        unmeasuredFrom = 0;
        unmeasuredTo = count;
        sampled = false;
    }

    /** Follows the replacing of {@code removed} lines at {@code at} by {@code added}. */
    void splice(int at, int removed, int added) {
        count += added - removed;
        if (widest >= at && widest < at + removed) {
            forget();
            return;
        }
        widest += widest >= at ? added - removed : 0;
        boolean pending = unmeasuredFrom < unmeasuredTo;
        unmeasuredFrom = pending ? Math.min(unmeasuredFrom, at) : at;
        unmeasuredTo = Math.max(pending ? unmeasuredTo + added - removed : 0, at + added);
    }
}
