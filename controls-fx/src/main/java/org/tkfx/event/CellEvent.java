package org.tkfx.event;

import javafx.event.EventType;
import org.tkfx.core.value.CellIndex;

/** Tells what the user has done to a cell of a grid. For an edit in a list, the column is 0 and the row the index. */
public class CellEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** All kinds. */
    public static final EventType<CellEvent> ANY = newFamily("TK_CELL");

    /** The user has changed the selection. The cell is the one that was clicked or reached. */
    public static final EventType<CellEvent> SELECT = new EventType<>(ANY, "TK_CELL_SELECT");

    /** The user has come to a cell, by a click, a drag or a key. A click in a margin names the margin's cell. */
    public static final EventType<CellEvent> BROWSE = new EventType<>(ANY, "TK_CELL_BROWSE");

    /** The user has invoked a cell, by a double click or Control+Enter. */
    public static final EventType<CellEvent> ACTION = new EventType<>(ANY, "TK_CELL_ACTION");

    private final int column;
    private final int row;

    /** Creates an event about a cell. */
    public CellEvent(EventType<? extends CellEvent> type, CellIndex cell) {
        super(type);
        column = cell.column();
        row = cell.row();
    }

    /** Returns the cell's column. */
    public final int getColumn() {
        return column;
    }

    /** Returns the cell's row. */
    public final int getRow() {
        return row;
    }
}
