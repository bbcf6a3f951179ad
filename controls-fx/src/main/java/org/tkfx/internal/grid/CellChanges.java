package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNull;
import static org.tkfx.core.grid.Renumbering.GONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.LineShifts;
import org.tkfx.core.grid.Ranks;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/**
 * The cells of one step, with what each held and what it is to hold. A step may have millions, so they lie in arrays
 * and are named by their rank. They follow their lines and their records as a {@link Place} does.
 */
final class CellChanges {
    private final GridPlaces places;
    private int size;
    private int[] columns = new int[1];
    private int[] rows = new int[1];
    private Contents before = new Contents();
    private Contents after = new Contents();
    private LazyArray<TrackedRow> records = new LazyArray<>();

    /** The cells whose lines or records have gone. */
    private BitSet lost = new BitSet();

    /** The moves up to this moment are in the arrays, or else in the shifts. */
    private GridPlaces.Moment since;

    private LineShifts columnShifts = LineShifts.NONE;
    private LineShifts rowShifts = LineShifts.NONE;

    /** The empty text is kept as null, so that one side of a deletion costs nothing. */
    private record Contents(LazyArray<String> texts, LazyArray<Object> values) {
        Contents() {
            this(new LazyArray<>(), new LazyArray<>());
        }

        String text(int rank) {
            String text = texts.get(rank);
            return text == null ? "" : text;
        }

        void set(int rank, String text, @Nullable Object value, int length) {
            texts.set(rank, text.isEmpty() ? null : text, length);
            values.set(rank, value, length);
        }

        Contents copy(int count) {
            return new Contents(texts.copy(count), values.copy(count));
        }
    }

    CellChanges(GridPlaces places) {
        this.places = places;
        since = places.now();
    }

    int size() {
        return size;
    }

    /** Adds a cell that is to get a text. No line may have moved since the first. */
    void add(int column, int row, String text) {
        makeRoom(1);
        columns[size] = column;
        rows[size] = row;
        after.set(size++, text, null, columns.length);
    }

    /** Adds each cell of a range, row by row. */
    void addAll(CellRange range, String text) {
        makeRoom(Math.toIntExact(range.size()));
        for (int row = range.top(); row <= range.bottom(); row++) {
            for (int column = range.left(); column <= range.right(); column++) {
                add(column, row, text);
            }
        }
    }

    /** Adds a cell whose content has been checked. */
    void add(CellIndex cell, @Nullable TrackedRow record, CellContent content) {
        add(cell.column(), cell.row(), content.text());
        after.values.set(size - 1, content.value(), size);
        records.set(size - 1, record, size);
    }

    /** Returns the cells that have been added, row by row. Those of a row keep their order. */
    CellChanges byRows() {
        CellChanges sorted = new CellChanges(places);
        sorted.columns = new int[Math.max(1, size)];
        sorted.rows = new int[Math.max(1, size)];
        sorted.size = size;
        int[] ranks = Ranks.inOrderOf(rows, size);
        for (int i = 0; i < size; i++) {
            sorted.columns[i] = columns[ranks[i]];
            sorted.rows[i] = rows[ranks[i]];
            sorted.after.texts.set(i, after.texts.get(ranks[i]), size);
        }
        return sorted;
    }

    /** Returns the changes that take these back. */
    CellChanges reversed() {
        catchUp();
        applyShifts();
        CellChanges back = new CellChanges(places);
        back.size = size;
        back.columns = Arrays.copyOf(columns, size);
        back.rows = Arrays.copyOf(rows, size);
        back.before = after.copy(size);
        back.after = before.copy(size);
        back.records = records.copy(size);
        back.lost = (BitSet) lost.clone();
        return back;
    }

    /** Returns whether a cell's line is still there, and it has not been given up. */
    boolean exists(int rank) {
        return (isCurrent() || (columnShifts.apply(columns[rank]) != GONE && shiftedRow(rank) != GONE))
                && !lost.get(rank);
    }

    /** Returns a cell's column, or where it last was. */
    int column(int rank) {
        int column = isCurrent() ? GONE : columnShifts.apply(columns[rank]);
        return column == GONE ? columns[rank] : column;
    }

    /** Returns a cell's row, or where it last was. One that has a record is where that is. */
    int row(int rank) {
        int row = isCurrent() ? GONE : shiftedRow(rank);
        return row == GONE ? rows[rank] : row;
    }

    CellIndex cell(int rank) {
        return new CellIndex(column(rank), row(rank));
    }

    /** Returns a cell's place as of now, unless it is lost. */
    Optional<Place> place(int rank) {
        return exists(rank) ? Optional.of(new Place(cell(rank), since, records.get(rank))) : Optional.empty();
    }

    @Nullable
    TrackedRow record(int rank) {
        return records.get(rank);
    }

    /** Returns the cells' records, some of them more than once. */
    Stream<TrackedRow> records() {
        return IntStream.range(0, records.isUnused() ? 0 : size)
                .filter(rank -> records.get(rank) != null && (rank == 0 || !sharesRecord(rank, rank - 1)))
                .mapToObj(rank -> requireNonNull(records.get(rank)));
    }

    boolean hasRecords() {
        return !records.isUnused();
    }

    boolean sharesRecord(int rank, int other) {
        TrackedRow record = records.get(rank);
        return record != null && record.equals(records.get(other));
    }

    /** Gives a cell its record, and the row in which that is. */
    void setRecord(int rank, TrackedRow record, int row) {
        records.set(rank, record, size);
        rows[rank] = row;
    }

    boolean hadText(int rank) {
        return before.texts.get(rank) != null;
    }

    String oldText(int rank) {
        return before.text(rank);
    }

    String newText(int rank) {
        return after.text(rank);
    }

    /** Returns the new text as a cell stores it. */
    @Nullable
    String newTextOrNull(int rank) {
        return after.texts.get(rank);
    }

    CellContent oldContent(int rank) {
        return new CellContent(oldText(rank), before.values.get(rank));
    }

    CellContent newContent(int rank) {
        return new CellContent(newText(rank), after.values.get(rank));
    }

    void setOld(int rank, String text, @Nullable Object value) {
        before.set(rank, text, value, size);
    }

    void setNew(int rank, String text, @Nullable Object value) {
        after.set(rank, text, value, size);
    }

    /** Gives a cell up, and keeps what it says. */
    void lose(int rank) {
        lost.set(rank);
    }

    /** Keeps only the cells that pass a test, which is asked of each in turn. Their ranks change. */
    <X extends Exception> void retain(Test<X> wanted) throws X {
        int kept = 0;
        for (int rank = 0; rank < size; rank++) {
            if (wanted.passes(rank)) {
                if (kept < rank) {
                    copy(rank, kept);
                }
                kept++;
            }
        }
        if (kept < size) {
            size = kept;
            columns = Arrays.copyOf(columns, size);
            rows = Arrays.copyOf(rows, size);
            before = before.copy(size);
            after = after.copy(size);
            records = records.copy(size);
        }
    }

    /** Says whether a cell stays in a step. */
    interface Test<X extends Exception> {
        boolean passes(int rank) throws X;
    }

    /** Returns whether any cell can still be found. It lets go of the moves so far. */
    boolean hasCells() {
        for (int rank = lost.nextClearBit(0); rank < size; rank = lost.nextClearBit(rank)) {
            TrackedRow record = records.get(rank);
            if (exists(rank) && (record == null || record.isExact() || !record.isLost())) {
                return true;
            }
            lost.set(rank);
        }
        return false;
    }

    private void makeRoom(int added) {
        if (size + added > columns.length) {
            columns = Arrays.copyOf(columns, Math.max(size + added, 2 * size));
            rows = Arrays.copyOf(rows, columns.length);
        }
    }

    private void copy(int from, int to) {
        columns[to] = columns[from];
        rows[to] = rows[from];
        before.set(to, before.text(from), before.values.get(from), size);
        after.set(to, after.text(from), after.values.get(from), size);
        records.set(to, records.get(from), size);
        if (lost.get(to) != lost.get(from)) {
            lost.flip(to);
        }
    }

    private int shiftedRow(int rank) {
        return records.get(rank) == null ? rowShifts.apply(rows[rank]) : rows[rank];
    }

    /** Catches up, and returns whether the arrays say where the cells are. */
    private boolean isCurrent() {
        catchUp();
        return columnShifts.equals(LineShifts.NONE) && rowShifts.equals(LineShifts.NONE);
    }

    private void catchUp() {
        if (!since.equals(places.now())) {
            since = GridPlaces.replayFrom(since, this::follow);
        }
    }

    /** A null change stands for another provider. */
    private void follow(@Nullable Renumbering change) {
        if (change == null || change.axis() == GridAxis.COLUMN) {
            // Nothing says what the provider's columns stand for now.
            for (int rank = 0; rank < size && !records.isUnused(); rank++) {
                TrackedRow record = records.get(rank);
                if (record != null && !record.isExact()) {
                    lost.set(rank);
                }
            }
        }
        if (change != null && !change.movesRuns()) {
            applyShifts();
            move(change.axis(), change::apply);
        } else if (change != null) {
            columnShifts = change.axis() == GridAxis.COLUMN ? columnShifts.then(change) : columnShifts;
            rowShifts = change.axis() == GridAxis.ROW ? rowShifts.then(change) : rowShifts;
            // From here on, the runs would cost more than to move the cells once.
            if (Math.max(columnShifts.size(), rowShifts.size()) > Math.sqrt(size)) {
                applyShifts();
            }
        }
    }

    private void applyShifts() {
        if (!columnShifts.equals(LineShifts.NONE)) {
            move(GridAxis.COLUMN, columnShifts::apply);
        }
        if (!rowShifts.equals(LineShifts.NONE)) {
            move(GridAxis.ROW, rowShifts::apply);
        }
        columnShifts = LineShifts.NONE;
        rowShifts = LineShifts.NONE;
    }

    private void move(GridAxis axis, IntUnaryOperator newLine) {
        int[] lines = axis == GridAxis.ROW ? rows : columns;
        for (int rank = 0; rank < size; rank++) {
            int line =
                    axis == GridAxis.ROW && records.get(rank) != null ? lines[rank] : newLine.applyAsInt(lines[rank]);
            if (line == GONE) {
                lost.set(rank);
            } else {
                lines[rank] = line;
            }
        }
    }
}
