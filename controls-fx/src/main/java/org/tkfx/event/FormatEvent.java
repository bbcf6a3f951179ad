package org.tkfx.event;

import javafx.event.EventType;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridRegion;

/**
 * Tells that the visible cells of one region of a grid are about to be drawn. A handler may call the grid's
 * {@code formatBorder} and {@code formatGrid}, and may set cells, which show in the same frame.
 */
public final class FormatEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** A region is about to be drawn. */
    public static final EventType<FormatEvent> FORMAT = newFamily("TK_FORMAT");

    private final GridRegion region;
    private final transient CellRange cells;

    /** Creates the event of one region. */
    public FormatEvent(GridRegion region, CellRange cells) {
        super(FORMAT);
        this.region = region;
        this.cells = cells;
    }

    /** Returns the region. */
    public GridRegion getRegion() {
        return region;
    }

    /** Returns its visible cells. */
    public CellRange getCells() {
        return cells;
    }
}
