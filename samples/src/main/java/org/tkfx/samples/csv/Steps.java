package org.tkfx.samples.csv;

import java.util.function.DoubleConsumer;

/** Counts the steps of some work, and reports the share that is done. */
final class Steps {
    /** A step can be as small as one comparison, which costs less than a report. */
    private static final int STRIDE = 256;

    private final long expected;
    private final DoubleConsumer progress;
    private long taken;
    private long reported;

    Steps(long expected, DoubleConsumer progress) {
        this.expected = expected;
        this.progress = progress;
    }

    void take() {
        take(1);
    }

    void take(int steps) {
        taken += steps;
        if (taken >= reported + STRIDE) {
            reported = taken;
            progress.accept(Math.min(1, (double) taken / expected));
        }
    }
}
