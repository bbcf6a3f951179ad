package org.tkfx.control;

import javafx.beans.NamedArg;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.design.Design;

/** A display item with its place, to declare a cell in FXML: {@code <GridCell column="1" row="2" text="Oslo"/>}. */
public final class GridCell extends DisplayItem {
    private final CellIndex place;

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
}
