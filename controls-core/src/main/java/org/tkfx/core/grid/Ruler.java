package org.tkfx.core.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.tkfx.core.list.SparseList;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.value.CellIndex;

/** Very many rows or columns, of which a few differ from the usual size. It answers for lines past its count too. */
public final class Ruler implements Extents {
    private static final int NO_LINE = Integer.MAX_VALUE;

    private final IntSupplier count;
    private final double usual;
    private final SparseList<Double> own = new SparseList<>();
    /** By how much the first so many of the own sizes exceed the usual. */
    private double[] surplus = {0};

    /** The sums hold for the lines before this one. */
    private int firstUnsummed = NO_LINE;

    private boolean hasHidden;

    /** Creates lines that all have one size, which must be positive. */
    public Ruler(IntSupplier count, double usual) {
        this.count = count;
        this.usual = usual;
    }

    /** Sets one line's size. */
    public void set(int index, double size) {
        if (size != size(index)) {
            own.put(index, size == usual ? null : size);
            hasHidden |= size == 0;
            firstUnsummed = Math.min(firstUnsummed, index);
        }
    }

    /** Has the sizes go along with their lines. */
    public void renumber(Renumbering change) {
        own.renumber(change::apply);
        firstUnsummed = 0;
    }

    @Override
    public int count() {
        return count.getAsInt();
    }

    @Override
    public double size(int index) {
        return requireNonNullElse(own.get(index), usual);
    }

    @Override
    public double offset(int index) {
        return index * usual + surplus()[own.rankOf(index)];
    }

    @Override
    public int floor(double position) {
        return Math.min(lineAt(position), count());
    }

    @Override
    public boolean mayHideLines() {
        return hasHidden;
    }

    /** Returns the last line that starts at or before a position, however many there are. */
    public int lineAt(double position) {
        double[] before = surplus();
        int rank = Bisect.last(-1, own.size() - 1, each -> own.keyAt(each) * usual + before[each] <= position);
        int least = rank < 0 ? 0 : own.keyAt(rank);
        int most = rank + 1 < own.size() ? own.keyAt(rank + 1) - 1 : CellIndex.MAX + 1;
        return Numbers.clamp((long) ((position - before[rank + 1]) / usual), least, Math.max(least, most));
    }

    private double[] surplus() {
        if (firstUnsummed == NO_LINE) {
            return surplus;
        }
        if (own.size() >= surplus.length) {
            surplus = Arrays.copyOf(surplus, own.size() + own.size() / 2 + 1);
        }
        for (int rank = own.rankOf(firstUnsummed); rank < own.size(); rank++) {
            surplus[rank + 1] = surplus[rank] + own.valueAt(rank) - usual;
        }
        firstUnsummed = NO_LINE;
        return surplus;
    }
}
