package org.tkfx.internal.grid;

import java.util.function.Consumer;
import org.tkfx.core.grid.RowSorter;
import org.tkfx.core.table.RecordRows;
import org.tkfx.core.table.RowRoll;
import org.tkfx.internal.Errand;

/** Sorts a table's rows in the background. Records that come or change meanwhile are merged in at the end. */
final class TableSort implements SortJob {
    private final RecordRows rows;
    private final RowSorter sorter;
    private final RowRoll roll;
    private final Consumer<Runnable> keySetter;
    private int[] ranks = {};

    /** {@code keySetter} shows the keys, and is given what puts the rows in their order. */
    TableSort(RecordRows rows, RowSorter sorter, Consumer<Runnable> keySetter) {
        this.rows = rows;
        this.sorter = sorter;
        this.keySetter = keySetter;
        roll = rows.openRoll();
    }

    @Override
    public void work(Errand<?> errand) {
        RowSorter.Draft draft = sorter.draft(roll.size());
        errand.visitEach(roll.size(), rank -> draft.read(rank, roll.indexAt(rank)), 0, 0.2);
        ranks = draft.sort(part -> errand.reach(0.2 + 0.8 * part));
    }

    @Override
    public boolean isCurrent() {
        return roll.isCurrent();
    }

    @Override
    public void apply() {
        keySetter.accept(() -> rows.adopt(sorter, roll, ranks));
    }

    @Override
    public void close() {
        rows.closeRoll(roll);
    }
}
