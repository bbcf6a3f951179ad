package org.tkfx.core.scroll;

import java.util.function.IntPredicate;

/** Binary search over integers. */
public final class Bisect {
    private Bisect() {}

    /** Returns the last of {@code low} to {@code high} that passes, or {@code low}. Those that pass must come first. */
    public static int last(int low, int high, IntPredicate test) {
        int from = low;
        int to = high;
        while (from < to) {
            int middle = (int) (((long) from + to + 1) >> 1);
            if (test.test(middle)) {
                from = middle;
            } else {
                to = middle - 1;
            }
        }
        return from;
    }
}
