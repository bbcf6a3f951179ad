package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.collections.transformation.TransformationList;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.table.Kinship;
import org.tkfx.core.table.RecordHandle;
import org.tkfx.core.table.RecordRows;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.Field;

/** A table's cells: the fields of its records, by its columns. */
final class TableFields implements CellProvider {
    private final GridHost host;
    private final GridColumns columns;
    private final RecordRows rows = new RecordRows(new Records());
    private final RecordFinder finder = new RecordFinder();
    private List<?> items = List.of();
    private boolean changing;

    TableFields(GridHost host, GridColumns columns) {
        this.host = host;
        this.columns = columns;
    }

    RecordRows rows() {
        return rows;
    }

    /** Returns the grid's row of the first record. */
    int firstRow() {
        return host.margin(GridAxis.ROW);
    }

    /** Shows another list, in place of one that was so. */
    void show(List<?> next, List<?> before) {
        items = next;
        rows.show(next, before);
    }

    /** Returns a record's value in a column; {@link #UNREADABLE} if the program's code throws. */
    static @Nullable Object read(@Nullable Column column, @Nullable Object record) {
        Field field = column == null ? null : column.field();
        if (column == null || field == null || record == null) {
            return null;
        }
        try {
            return field.read(record);
        } catch (Throwable fault) {
            column.faults().report(fault);
            return UNREADABLE;
        }
    }

    /** Returns whether a record is in the list that the items are a filtered or sorted view of. */
    boolean isBehindItems(Object record) {
        return isView(items) && finder.indexIn(root(), record) >= 0;
    }

    /** Runs what follows a change of the list. */
    void whileChanging(Runnable follow) {
        boolean outer = changing;
        changing = true;
        try {
            follow.run();
        } finally {
            changing = outer;
        }
    }

    @Override
    public boolean isChanging() {
        return changing;
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public boolean isTable() {
        return true;
    }

    @Override
    public int count(GridAxis axis) {
        return axis == GridAxis.ROW ? rows.count() : columns.all().size();
    }

    @Override
    public @Nullable Object valueAt(int column, int row) {
        return read(columns.at(column), rows.recordAt(row - firstRow()));
    }

    @Override
    public boolean isEditable(CellIndex cell) {
        Column column = columns.at(cell.column());
        Field field = column == null ? null : column.field();
        Object record = rows.recordAt(cell.row() - firstRow());
        return column != null
                && column.isEditable()
                && field != null
                && record != null
                && column.faults().run(() -> {
                    field.checkWritable(record);
                    column.type().checkReadable();
                });
    }

    /** An IllegalArgumentException is how a setter or a record's constructor says that a value is no good. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public Optional<String> setValue(CellIndex cell, CellContent content) {
        Field field = requireNonNull(requireNonNull(columns.at(cell.column())).field());
        RecordHandle handle = requireNonNull(rows.handleAt(cell.row() - firstRow()));
        Object record = requireNonNull(handle.record());
        try {
            Object changed = field.write(record, content.value());
            if (changed == record) {
                rows.updated(handle);
            } else {
                int index = handle.index();
                rows.replace(handle, changed, () -> replace(index, record, changed));
            }
            return Optional.empty();
        } catch (IllegalArgumentException refusal) {
            return Optional.of(requireNonNullElse(refusal.getMessage(), ""));
        }
    }

    @Override
    public @Nullable TrackedRow follow(int row) {
        RecordHandle handle = rows.handleAt(row - firstRow());
        return handle == null
                ? null
                : new TrackedRow(() -> {
                    int now = rows.rowOf(handle);
                    return now == Renumbering.GONE ? now : firstRow() + now;
                });
    }

    @Override
    public void settle() {
        rows.settle();
    }

    @Override
    public <R> R during(Supplier<R> step) {
        try {
            return rows.during(step);
        } finally {
            finder.forget();
        }
    }

    /** A sorted or filtered list cannot be written, so the copy goes to the one behind it. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The copy is of its record's class.
    private void replace(int index, Object record, Object copy) {
        List<?> list = items;
        // A listener that comes before the table's may apply an edit when the index is already another record's.
        int at = rows.recordOf(index) == record ? index : -1;
        while (isView(list) && list instanceof TransformationList<?, ?> view) {
            at = at < 0 ? at : view.getSourceIndex(at);
            list = view.getSource();
        }
        at = at < 0 ? finder.indexIn(list, record) : at;
        if (isView(items)) {
            finder.note(copy, at);
        }
        try {
            ((List<Object>) list).set(at, copy);
        } catch (UnsupportedOperationException fixed) {
            throw new IllegalStateException(
                    "the table's items cannot be changed, so an edit cannot put a copy in a record's place", fixed);
        }
    }

    private List<?> root() {
        List<?> list = items;
        while (isView(list) && list instanceof TransformationList<?, ?> view) {
            list = view.getSource();
        }
        return list;
    }

    private static boolean isView(List<?> list) {
        return list instanceof SortedList || list instanceof FilteredList;
    }

    private final class Records implements Kinship {
        @Override
        public @Nullable Object keyOf(Object record) {
            List<Object> key = new ArrayList<>(1);
            for (Column column : columns.all()) {
                Object value = column.isKey() ? read(column, record) : null;
                if (value != null && !UNREADABLE.equals(value)) {
                    key.add(value);
                } else if (column.isKey()) {
                    return null;
                }
            }
            return key.isEmpty() ? null : key;
        }

        /** They agree in at least half of the columns. */
        @Override
        public boolean resembles(Object record, Object other) {
            long agreeing = columns.all().stream()
                    .filter(column -> Objects.equals(read(column, record), read(column, other)))
                    .count();
            return record.getClass() == other.getClass()
                    && 2 * agreeing >= columns.all().size();
        }
    }
}
