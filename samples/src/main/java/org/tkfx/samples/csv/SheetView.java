package org.tkfx.samples.csv;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.event.EditNotifyEvent;

/** Shows rows in a grid, and keeps the grid and its cursor in step with them. */
final class SheetView {
    private static final int NO_ROW = -1;

    private final TixGrid grid;
    private final Runnable edited;
    private final UsedArea used;
    private final StringProperty count = new SimpleStringProperty("");
    private final NumberFormat numbers = NumberFormat.getIntegerInstance(Locale.ENGLISH);
    private RowValues values;

    /** What the words were last made of. A paste brings them up to date for each of its cells. */
    private List<Integer> counted = List.of();

    /** Starts with no rows. {@code edited} runs after each of the user's edits. */
    SheetView(TixGrid grid, Runnable edited) {
        this.grid = grid;
        this.edited = edited;
        used = new UsedArea(grid);
        values = new RowValues(new Rows(new CsvTable()), this::takeEdit);
        grid.sizeColumn(0, "-size", "auto", "-pad0", 6, "-pad1", 6);
        grid.addEventHandler(EditNotifyEvent.EDIT_NOTIFY, this::prepareEdit);
        grid.topMarginProperty().subscribe(() -> rearrange(() -> rows().setHeadings(headings())));
    }

    Rows rows() {
        return values.rows();
    }

    /** How many rows there are, and how many a filter leaves, in words. */
    ReadOnlyStringProperty countProperty() {
        return count;
    }

    /** Returns how many rows of the file stay at the top. */
    int headings() {
        return Math.max(0, grid.getTopMargin() - 1);
    }

    void show(Rows next, ColumnWidths widths) {
        grid.editCancel();
        grid.selectionClear();
        grid.anchorClear();
        grid.deleteRow(0, CellIndex.MAX);
        grid.deleteColumn(1, CellIndex.MAX);
        next.setHeadings(headings());
        values = new RowValues(next, this::takeEdit);
        grid.setValueProvider(values);
        update();
        widths.applyTo(grid);
        grid.see(1, grid.getTopMargin());
    }

    /**
     * Moves, hides or shows rows. The cursor follows its row or goes, so that no command takes another row for it. The
     * grid would search a large table for each selected row, so there only the cursor or whole columns stay selected.
     */
    void rearrange(Runnable change) {
        CellIndex cursor = grid.anchorGet().filter(cell -> cell.row() > 0).orElse(null);
        int id = cursor == null ? NO_ROW : values.rowKey(cursor.row());
        boolean deselects = rows().isLarge() && !grid.selectionGet().stream().allMatch(this::isWholeColumns);
        grid.anchorClear();
        if (deselects) {
            grid.selectionClear();
        }
        change.run();
        update();
        grid.refresh();
        int row = rows().indexOf(id) + 1;
        if (cursor != null && row > headings()) {
            grid.anchorSet(cursor.column(), row);
            if (deselects) {
                grid.selectionSet(cursor.column(), row);
            }
        }
    }

    /** Scrolls to the cursor or, with none, to the top. */
    void revealCursor() {
        grid.anchorGet()
                .ifPresentOrElse(cell -> grid.see(cell.column(), cell.row()), () -> grid.see(0, grid.getTopMargin()));
    }

    void select(int column, int row) {
        grid.selectionClear();
        grid.selectionSet(column, row);
        grid.anchorSet(column, row);
        grid.see(column, row);
    }

    private boolean isWholeColumns(CellRange range) {
        return range.top() <= grid.getTopMargin() && range.bottom() == CellIndex.MAX;
    }

    private void prepareEdit(EditNotifyEvent event) {
        if (!values.isEditable(event.getColumn(), event.getRow())) {
            // The rows' numbers and the columns' letters are no part of the file.
            event.reject();
        } else if (event.getRow() > rows().size()) {
            // The edit then has a row with a key to follow.
            rows().reach(event.getRow() - 1);
            used.cover(values);
        }
    }

    private void takeEdit() {
        update();
        edited.run();
    }

    private void update() {
        used.cover(values);
        int all = rows().bodyCount();
        int shown = rows().isFiltered() ? rows().shownBodyCount() : -1;
        if (!counted.equals(List.of(all, shown))) {
            counted = List.of(all, shown);
            String total = numbers.format(all) + (all == 1 ? " row" : " rows");
            count.set(shown >= 0 ? numbers.format(shown) + " of " + total : total);
        }
    }
}
