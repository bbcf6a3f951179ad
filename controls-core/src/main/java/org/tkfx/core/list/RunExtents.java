package org.tkfx.core.list;

import java.util.Arrays;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.core.scroll.Extents;

/** Lines that each have a size of their own, at the cost of how often the size changes from one to the next. */
public final class RunExtents implements Extents {
    private final RunList<Double> sizes = new RunList<>();
    /** Where each run starts, and lastly where all end. */
    private double[] offsets = {0};

    private int validOffsets = 1;

    @Override
    public int count() {
        return sizes.size();
    }

    @Override
    public double size(int index) {
        return index < count() ? sizes.valueOf(sizes.runOf(index)) : 0;
    }

    @Override
    public double offset(int index) {
        sumRuns();
        return offsetIn(sizes.runOf(index), index);
    }

    @Override
    public int floor(double position) {
        sumRuns();
        int run = Bisect.last(0, sizes.runCount(), each -> offsets[each] <= position);
        return run == sizes.runCount()
                ? count()
                : Bisect.last(
                        sizes.startOf(run), sizes.startOf(run + 1) - 1, index -> offsetIn(run, index) <= position);
    }

    /** Replaces {@code removed} lines at {@code at} by {@code added} of size 0. */
    public void splice(int at, int removed, int added) {
        sizes.splice(at, removed, added, 0.0);
        changedFrom(at);
    }

    /** Gives some lines new sizes. */
    public void rewrite(RangeSet lines, RunList.Source<Double> source) {
        if (!lines.isEmpty()) {
            sizes.rewrite(lines, source);
            changedFrom(lines.get(0));
        }
    }

    private double offsetIn(int run, int index) {
        return run == sizes.runCount()
                ? offsets[run]
                : offsets[run] + (index - sizes.startOf(run)) * sizes.valueOf(run);
    }

    private void changedFrom(int index) {
        validOffsets = Math.min(validOffsets, sizes.runOf(Math.max(0, index - 1)) + 1);
    }

    private void sumRuns() {
        int runs = sizes.runCount();
        if (runs >= offsets.length) {
            offsets = Arrays.copyOf(offsets, runs + runs / 2 + 1);
        }
        for (; validOffsets <= runs; validOffsets++) {
            offsets[validOffsets] = offsetIn(validOffsets - 1, sizes.startOf(validOffsets));
        }
    }
}
