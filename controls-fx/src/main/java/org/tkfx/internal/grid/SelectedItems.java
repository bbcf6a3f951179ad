package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.list.GapList;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.Callbacks;

/** The records of a table that have a selected cell, from top to bottom. It cannot be changed. */
final class SelectedItems extends ObservableListBase<Object> {
    private final TableFields fields;
    private final GridActions actions;
    private final ReadOnlyObjectWrapper<@Nullable Object> main;
    private final GapList<Object> records = new GapList<>();

    /** The rows of those records, from 0. */
    private final RangeSet rows = new RangeSet();

    /** Made for {@link #contains}. A bean's hash code may change, so it knows each record as itself too. */
    private @Nullable Predicate<Object> members;

    private boolean publishing;
    private boolean stale;

    /** Whether a row that has stayed selected may hold another record. */
    private boolean recordsMayDiffer;

    private int firstRow;

    SelectedItems(Object table, TableFields fields, GridActions actions) {
        this.fields = fields;
        this.actions = actions;
        main = new ReadOnlyObjectWrapper<>(table, "selectedItem");
        refresh(true);
    }

    /** Returns the cursor's record if it is selected, or else the first. */
    ReadOnlyObjectProperty<@Nullable Object> mainProperty() {
        return main.getReadOnlyProperty();
    }

    @Override
    public Object get(int index) {
        fields.settle();
        return records.get(index);
    }

    @Override
    public int size() {
        fields.settle();
        return records.size();
    }

    /** {@code items.removeAll(selected)} asks this of every record. */
    @Override
    public boolean contains(@Nullable Object record) {
        fields.settle();
        if (members == null) {
            Set<Object> same = Collections.newSetFromMap(new IdentityHashMap<>());
            same.addAll(records);
            Set<Object> equal = new HashSet<>(records);
            members = each -> same.contains(each) || equal.contains(each);
        }
        return record != null && members.test(record);
    }

    /** Follows the selection, or reads all its records again. A listener that changes it is heard out first. */
    void refresh(boolean withRecords) {
        recordsMayDiffer |= withRecords;
        stale = true;
        publish(() -> {});
    }

    /** Follows the replacing of one row's record by a copy, at a cost that does not depend on the others. */
    void replaced(int row) {
        Object copy = fields.rows().recordLastIn(row);
        if (publishing || copy == null) {
            refresh(true);
        } else if (rows.contains(row)) {
            publish(() -> {
                int rank = rows.rankOf(row);
                Object before = records.set(rank, copy);
                members = null;
                tell(() -> nextSet(rank, before));
            });
        }
    }

    private void publish(Runnable first) {
        if (publishing) {
            return;
        }
        publishing = true;
        try {
            first.run();
            do {
                if (stale) {
                    stale = false;
                    reread();
                }
                int cursor =
                        actions.selectionAsIs().anchor().map(CellIndex::row).orElse(-1) - fields.firstRow();
                int rank = cursor >= 0 && rows.contains(cursor) ? rows.rankOf(cursor) : 0;
                Callbacks.run(() -> main.set(records.isEmpty() ? null : records.get(rank)));
            } while (stale);
        } finally {
            publishing = false;
        }
    }

    private void reread() {
        CellSet cells = actions.selection().cells();
        Optional<CellRange> changed = cells.takeChangedRows();
        if (recordsMayDiffer
                || firstRow != fields.firstRow()
                || rows.last() >= fields.rows().count()) {
            recordsMayDiffer = false;
            firstRow = fields.firstRow();
            read(0, Integer.MAX_VALUE, rowsOf(cells, CellRange.ALL));
        } else {
            changed.ifPresent(range -> readDifference(range, rowsOf(cells, range)));
        }
    }

    private RangeSet rowsOf(CellSet cells, CellRange within) {
        RangeSet chosen = new RangeSet();
        int count = fields.rows().count();
        for (CellRange range : cells.ranges(within)) {
            chosen.set(Math.max(0, range.top() - firstRow), Math.min(range.bottom() + 1 - firstRow, count), true);
        }
        return chosen;
    }

    /** A key that extends the selection sets all of it again, but changes only its end. */
    private void readDifference(CellRange range, RangeSet chosen) {
        RangeSet before = rows.within(range.top() - firstRow, range.bottom() + 1 - firstRow);
        RangeSet differing = chosen.copy();
        differing.removeAll(before);
        before.removeAll(chosen);
        before.forEachRange(0, Integer.MAX_VALUE, (from, to) -> differing.set(from, to, true));
        if (!differing.isEmpty()) {
            read(differing.get(0), differing.last() + 1, chosen);
        }
    }

    /** Takes the records of the chosen rows from one up to another, in place of those that it had there. */
    private void read(int fromRow, int toRow, RangeSet chosen) {
        int rank = rows.rankOf(fromRow);
        List<Object> before = new ArrayList<>(records.subList(rank, rows.rankOf(toRow)));
        List<Object> now = new ArrayList<>();
        rows.set(fromRow, toRow, false);
        chosen.forEachRange(fromRow, toRow, (from, to) -> {
            rows.set(from, to, true);
            for (int row = from; row < to; row++) {
                Object record = fields.rows().recordLastIn(row);
                if (record == null) {
                    rows.set(row, row + 1, false);
                } else {
                    now.add(record);
                }
            }
        });
        records.removeRange(rank, rank + before.size());
        records.addAll(rank, now);
        members = null;
        tellDifference(rank, before, now);
    }

    @SuppressWarnings("ReferenceEquality")
    private void tellDifference(int rank, List<Object> before, List<Object> now) {
        int most = Math.min(before.size(), now.size());
        int start = 0;
        while (start < most && before.get(start) == now.get(start)) {
            start++;
        }
        int tail = 0;
        while (start + tail < most && before.get(before.size() - 1 - tail) == now.get(now.size() - 1 - tail)) {
            tail++;
        }
        List<Object> removed = before.subList(start, before.size() - tail);
        int from = rank + start;
        int to = rank + now.size() - tail;
        if (!removed.isEmpty() || to > from) {
            tell(() -> nextReplace(from, to, removed));
        }
    }

    private void tell(Runnable describe) {
        if (hasListeners()) {
            Callbacks.run(() -> {
                beginChange();
                describe.run();
                endChange();
            });
        }
    }
}
