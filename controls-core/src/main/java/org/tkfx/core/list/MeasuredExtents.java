package org.tkfx.core.list;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.core.scroll.Extents;

/**
 * Lines that are costly to measure, of which only those near the view are. Each of the others counts as their average,
 * so the memory does not grow with their number.
 */
public final class MeasuredExtents implements Extents {
    /** So many sizes are kept to either side of the view, once there are four times as many in all. */
    private static final int KEPT = 1024;

    private final IntSupplier count;
    private final DoubleSupplier guess;
    private final IntToDoubleFunction measure;
    private final SparseList<Double> known = new SparseList<>();

    /** The lines that need not be measured again for now. */
    private final RangeSet fresh = new RangeSet();

    /** The sum of the known sizes before each, and lastly of all; null until asked for. */
    private double @Nullable [] sums;

    /** The average when sizes were last dropped, or 0. A smaller guess would pull a view near the end upwards. */
    private double lastAverage;

    /** {@code guess} is a line's size until one is measured. It, and whatever {@code measure} gives, is positive. */
    public MeasuredExtents(IntSupplier count, DoubleSupplier guess, IntToDoubleFunction measure) {
        this.count = count;
        this.guess = guess;
        this.measure = measure;
    }

    @Override
    public int count() {
        return count.getAsInt();
    }

    @Override
    public double offset(int index) {
        int rank = known.rankOf(index);
        return sums()[rank] + (index - rank) * average();
    }

    @Override
    public double size(int index) {
        Double size = known.get(index);
        return size != null ? size : average();
    }

    @Override
    public int floor(double position) {
        return Bisect.last(0, count(), index -> offset(index) <= position);
    }

    @Override
    public boolean mayHideLines() {
        return false;
    }

    @Override
    public boolean isEstimated() {
        return true;
    }

    @Override
    public void cover(int from, double length) {
        int step = length < 0 ? -1 : 1;
        int index = length < 0 ? Math.min(from, count()) - 1 : from;
        for (double left = Math.abs(length); left > 0 && index >= 0 && index < count(); index += step) {
            left -= exactSize(index);
        }
    }

    /** Has every line measured again when it is next covered, and forgets those far from one if there are many. */
    public void outdate(int near) {
        fresh.clear();
        if (known.size() > 4 * KEPT) {
            known.renumber(index -> Math.abs(index - near) <= KEPT ? index : -1);
            sums = null;
        }
    }

    /** Forgets every size. */
    public void clear() {
        keepAverage();
        known.renumber(index -> -1);
        fresh.clear();
        sums = null;
    }

    /** Follows the replacing of lines. If there are as many as before, the old sizes stay as the best guess. */
    public void splice(int at, int removed, int added) {
        fresh.splice(at, removed, added);
        if (removed != added) {
            if (known.rankOf(at) < known.rankOf(at + removed)) {
                keepAverage();
                sums = null;
            }
            known.splice(at, removed, added);
        }
    }

    private double exactSize(int index) {
        if (fresh.contains(index)) {
            return size(index);
        }
        Double size = measure.applyAsDouble(index);
        // Measuring runs the program's code, which may have removed lines.
        if (index < count()) {
            fresh.set(index, index + 1, true);
            if (!size.equals(known.get(index))) {
                known.put(index, size);
                sums = null;
            }
        }
        return size;
    }

    private double average() {
        if (known.size() == 0) {
            return lastAverage > 0 ? lastAverage : guess.getAsDouble();
        }
        return sums()[known.size()] / known.size();
    }

    private void keepAverage() {
        if (known.size() > 0) {
            lastAverage = average();
        }
    }

    private double[] sums() {
        if (sums == null) {
            sums = new double[known.size() + 1];
            for (int rank = 0; rank < known.size(); rank++) {
                sums[rank + 1] = sums[rank] + known.valueAt(rank);
            }
        }
        return sums;
    }
}
