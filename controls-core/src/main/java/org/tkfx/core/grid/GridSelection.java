package org.tkfx.core.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.Selectable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SelectUnit;

/** A grid's selected cells and its anchor. Whatever is selected is first widened to the select unit. */
public final class GridSelection implements Selectable<CellIndex> {
    private final CellSet cells = new CellSet();
    private final Supplier<SelectUnit> unit;
    private final Spans spans;
    private final Supplier<CellRange> body;
    private final SelectedRecords records;
    /** The ground that a span is drawn out over; null while that is the selection itself. */
    private @Nullable CellSet remembered;

    private @Nullable CellIndex anchor;
    private @Nullable Step last;
    private boolean recordsDue;
    private boolean anchorLost;

    /** What is done to a range. */
    public enum Change {
        SET,
        CLEAR,
        TOGGLE
    }

    /** A change, with the parts of its range that were selected before. */
    private record Step(Change change, CellRange range, List<CellRange> before) {}

    /** Creates an empty selection that takes spans whole. {@code body} gives the cells outside the margins. */
    public GridSelection(Supplier<SelectUnit> unit, RowTracker tracker, Spans spans, Supplier<CellRange> body) {
        this.unit = unit;
        this.spans = spans;
        this.body = body;
        records = new SelectedRecords(tracker);
    }

    /** Returns the selected cells, to be read only. */
    public CellSet cells() {
        return cells;
    }

    /** Changes a range. */
    public void apply(Change change, CellRange given) {
        CellRange range = widen(given);
        List<CellRange> before = cells.ranges(range);
        cells.setExcept(range, change != Change.CLEAR, change == Change.TOGGLE ? before : List.of());
        last = new Step(change, range, before);
        if (change != Change.SET
                && !cells.ranges(range.with(GridAxis.ROW, CellIndex.MAX, CellIndex.MAX))
                        .isEmpty()) {
            // A whole column with a gap in it is a choice of records.
            noteRecords();
        } else if (change != Change.CLEAR) {
            records.note(range);
        }
    }

    /** Takes the last change back and makes it to another range; with none before, selects the range. */
    public void adjust(CellRange range) {
        Step step = last;
        if (step != null) {
            cells.setExcept(step.range(), false, step.before());
        }
        apply(step == null ? Change.SET : step.change(), range);
    }

    /** Follows the replacing of lines by others. An anchor whose line is removed goes to the next. */
    public void splice(GridAxis axis, int at, int removed, int added) {
        cells.splice(axis, at, removed, added);
        // The program may not have changed its own data yet.
        records.clear();
        recordsDue = true;
        remembered = null;
        last = null;
        if (anchor != null) {
            anchor = Renumbering.splice(axis, at, removed, added).apply(anchor).orElse(anchor.with(axis, at));
            anchor = spans.owner(anchor);
        }
    }

    /** Follows lines to their new places. An anchor whose line is dropped stays where it is. */
    public void renumber(Renumbering change) {
        cells.renumber(change);
        remembered = null;
        last = null;
        if (anchor != null) {
            anchor = change.apply(anchor).orElse(anchor);
        }
    }

    /**
     * Follows so many rows of a table's records from {@code first} on; see {@link CellSet#followRows}. A span that is
     * being drawn out goes on.
     */
    public void followRows(int first, int count, IntUnaryOperator newRow) {
        cells.followRows(first, count, newRow);
        if (remembered != null) {
            remembered.followRows(first, count, newRow);
        }
        last = null;
        if (anchor != null && !anchorLost && anchor.row() >= first && anchor.row() - first < count) {
            int row = newRow.applyAsInt(anchor.row() - first);
            anchorLost = row == Renumbering.GONE;
            anchor = anchorLost ? anchor : anchor.with(GridAxis.ROW, first + row);
        }
    }

    /** Deselects rows whose records nobody has chosen. */
    public void dropRows(int first, int lastRow) {
        CellRange rows = CellRange.ALL.with(GridAxis.ROW, first, lastRow);
        cells.set(rows, false);
        if (remembered != null) {
            remembered.set(rows, false);
        }
    }

    /** Selects all of a new span if any of it is selected, and moves an anchor under it to its corner. */
    public void admit(CellRange span) {
        if (span.intersect(body.get()).isPresent() && cells.intersects(span)) {
            cells.set(span, true);
            last = null;
        }
        anchor = anchor == null ? null : spans.owner(anchor);
    }

    /** Follows a provider's records to their new rows, and deselects those that are lost. Returns whether any moved. */
    public boolean followRecords() {
        records.retain(row -> isAnchorRow(row) || cells.touchesRow(row));
        Optional<Renumbering> change = records.follow();
        anchorLost |= anchor != null
                && change.isPresent()
                && change.get().apply(anchor).isEmpty();
        change.ifPresent(this::renumber);
        noteRecords();
        return change.isPresent();
    }

    /** Takes the records that are in the selected rows now for the ones that were chosen. */
    public void noteRecords() {
        recordsDue = false;
        records.clear();
        if (records.mayExist()) {
            cells.ranges(CellRange.ALL).forEach(records::note);
        }
        anchor().ifPresent(cell -> records.note(CellRange.between(cell, cell)));
    }

    /** Takes note of the records if lines have come or gone since that was last done. */
    public void noteRecordsIfDue() {
        if (recordsDue) {
            noteRecords();
        }
    }

    /** Returns whether the anchor's record has been given up, so that it now lies on one that nobody has chosen. */
    public boolean isAnchorLost() {
        return anchorLost;
    }

    /** Returns whether the anchor lies in a row. */
    public boolean isAnchorRow(int row) {
        return anchor != null && anchor.row() == row;
    }

    /** Returns the anchor, unless its record has been given up. */
    public Optional<CellIndex> liveAnchor() {
        return anchorLost ? Optional.empty() : anchor();
    }

    /** Counts the anchor's record as given up, until the anchor is set again. */
    public void loseAnchor() {
        anchorLost = true;
    }

    /** Does what {@link #remember} does, but copies nothing until a gesture needs it. */
    public void rememberLater() {
        remembered = null;
    }

    /** Removes the anchor. */
    public void clearAnchor() {
        anchor = null;
        anchorLost = false;
    }

    @Override
    public Optional<CellIndex> anchor() {
        return Optional.ofNullable(anchor);
    }

    @Override
    public void setAnchor(CellIndex place) {
        anchor = spans.owner(place);
        anchorLost = false;
        records.note(CellRange.between(place, place));
    }

    @Override
    public boolean includes(CellIndex place) {
        return cells.contains(place.column(), place.row());
    }

    @Override
    public void set(CellIndex from, CellIndex to, boolean selected) {
        ground();
        apply(selected ? Change.SET : Change.CLEAR, CellRange.between(from, to));
    }

    @Override
    public void selectAll() {
        apply(Change.SET, CellRange.ALL);
    }

    @Override
    public void clear() {
        cells.set(CellRange.ALL, false);
        records.retain(this::isAnchorRow);
        last = null;
    }

    @Override
    public void remember() {
        remembered = cells.copy();
    }

    @Override
    public void restore(CellIndex from, CellIndex end) {
        CellRange range = widen(CellRange.between(from, end));
        cells.setExcept(range, false, ground().ranges(range));
    }

    private CellSet ground() {
        if (remembered == null) {
            remembered = cells.copy();
        }
        return remembered;
    }

    /** Returns a range as it would be selected: in whole units, and cutting through no span. */
    private CellRange widen(CellRange range) {
        CellRange units =
                switch (unit.get()) {
                    case CELL -> range;
                    case ROW -> range.with(GridAxis.COLUMN, 0, CellIndex.MAX);
                    case COLUMN -> range.with(GridAxis.ROW, 0, CellIndex.MAX);
                };
        if (spans.isEmpty()) {
            return units;
        }
        // A title over all columns must not make one of them select the rest.
        CellRange inBody = body.get();
        boolean reachesBody = units.intersect(inBody).isPresent();
        return spans.enclose(units, span -> !reachesBody || inBody.contains(span.left(), span.top()));
    }
}
