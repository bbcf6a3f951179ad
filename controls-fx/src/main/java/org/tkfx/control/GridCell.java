package org.tkfx.control;

import javafx.beans.NamedArg;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.item.Watchers;

/**
 * A display item with its place, to declare a cell in FXML: {@code <GridCell column="1" row="2" text="Oslo"/>}. With
 * {@code columnSpan} or {@code rowSpan} it covers its neighbours; see {@link TixGrid#setSpan}.
 */
public final class GridCell extends DisplayItem {
    private final CellIndex place;
    private int columnSpan = 1;
    private int rowSpan = 1;
    private @Nullable Watchers<Respan> grids;

    /** A cell is about to get another span. A grid that has no room for it throws. */
    record Respan(GridCell cell, CellRange span) {}

    /**
     * Creates an empty item for a place.
     *
     * @throws TkException if a coordinate is negative or too large
     */
    public GridCell(@NamedArg("column") int column, @NamedArg("row") int row) {
        CellIndex declared = new CellIndex(0, 0);
        try {
            declared = new CellIndex(column, row);
        } catch (TkException refusal) {
            Design.refuse(this, "place", refusal);
        }
        place = declared;
    }

    /** Returns the column that it was declared for. */
    public int getColumn() {
        return place.column();
    }

    /** Returns the row that it was declared for. */
    public int getRow() {
        return place.row();
    }

    /** Returns how many columns it covers. */
    public int getColumnSpan() {
        return columnSpan;
    }

    /**
     * Sets how many columns it covers.
     *
     * @throws TkException if that is less than 1, or it would overlap another span in its grid
     */
    public void setColumnSpan(int value) {
        Design.guard(this, "columnSpan", () -> respan(value, rowSpan));
    }

    /** Returns how many rows it covers. */
    public int getRowSpan() {
        return rowSpan;
    }

    /**
     * Sets how many rows it covers.
     *
     * @throws TkException if that is less than 1, or it would overlap another span in its grid
     */
    public void setRowSpan(int value) {
        Design.guard(this, "rowSpan", () -> respan(columnSpan, value));
    }

    CellRange span() {
        return Spans.from(place, columnSpan, rowSpan);
    }

    void watchSpan(Watchers<Respan> grid) {
        grids = grid.joining(grids);
    }

    private void respan(int columns, int rows) {
        CellRange span = Spans.from(place, columns, rows);
        if (grids != null) {
            grids.tell(new Respan(this, span));
        }
        columnSpan = columns;
        rowSpan = rows;
    }
}
