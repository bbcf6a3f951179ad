package org.tkfx.internal.grid;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.LineSorter;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowSorter;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SortKey;
import org.tkfx.internal.Errand;

/**
 * Works out where the rows of a grid's own body go when it is sorted by some columns. A cell that is set meanwhile goes
 * along with its row. After many, the order that was read is worth nothing.
 */
final class BodySort implements SortJob {
    /** The rows are read in bands of at least this many, and in at most this many bands. */
    private static final int BAND = 2048;

    /** The order holds until a cell has been written for one row in so many, or for a band. */
    private static final int ROWS_A_WRITE = 16;

    private final GridValues values;
    private final List<SortKey> keys;
    private final Consumer<Renumbering> mover;
    private final int first;
    private final int last;
    private final int band;
    private final long writesBefore;
    private final LineSorter lines;
    private final RowSorter sorter;
    private Cells<Object>.@Nullable Rehearsal rehearsal;

    BodySort(GridValues values, List<SortKey> keys, Consumer<Renumbering> mover) {
        this.values = values;
        this.keys = keys;
        this.mover = mover;
        first = values.body().top();
        last = Math.max(first, values.cells().last(GridAxis.ROW));
        band = Math.max(BAND, (last - first) / BAND);
        writesBefore = values.cells().writes();
        lines = new LineSorter(GridAxis.ROW, first, last);
        sorter = new RowSorter(
                keys.stream().map(key -> GridSort.keyOf(values, key)).toList());
    }

    /** Returns where the rows go, at once. */
    Renumbering plan() {
        IntStream.range(0, bandCount()).forEach(this::readBand);
        return lines.sort(sorter);
    }

    @Override
    public void work(Errand<?> errand) {
        errand.visitEach(bandCount(), this::readBand, 0, 0.05);
        RowSorter.Draft draft = sorter.draft(lines.count());
        errand.visitEach(lines.count(), rank -> draft.read(rank, lines.lineAt(rank)), 0.05, 0.2);
        Renumbering change = lines.placing(draft.sort(part -> errand.reach(0.2 + 0.7 * part)));
        Cells<Object>.Rehearsal move = errand.visit(() -> values.cells().rehearse(change));
        List<Integer> columns = errand.visit(values.cells()::columns);
        errand.visitEach(columns.size(), i -> move.prepare(columns.get(i)), 0.9, 1);
        rehearsal = move;
    }

    @Override
    public boolean isCurrent() {
        return first == values.body().top()
                && values.cells().writes() - writesBefore <= Math.max(BAND, (last - first) / ROWS_A_WRITE);
    }

    @Override
    public void apply() {
        mover.accept(Objects.requireNonNull(rehearsal).change());
        rehearsal = null;
    }

    private int bandCount() {
        return (last - first) / band + 1;
    }

    private void readBand(int index) {
        int top = first + index * band;
        for (SortKey key : keys) {
            CellRange cells = new CellRange(key.column(), top, key.column(), Math.min(last, top + band - 1));
            lines.keyedBy(values.cells(), cells, values::textOf);
        }
    }
}
