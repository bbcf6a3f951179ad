package org.tkfx.internal.grid;

import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridRegion;

/** What one frame of a grid shows. */
public record GridFrame(Strip columns, Strip rows) {
    /** Returns the visible cells of a region, if it has any. */
    public Optional<CellRange> cellsOf(GridRegion region) {
        List<Strip.Line> across = columns.part(region == GridRegion.Y_MARGIN || region == GridRegion.S_MARGIN);
        List<Strip.Line> down = rows.part(region == GridRegion.X_MARGIN || region == GridRegion.S_MARGIN);
        return across.isEmpty() || down.isEmpty()
                ? Optional.empty()
                : Optional.of(new CellRange(
                        across.get(0).index(),
                        down.get(0).index(),
                        last(across).index(),
                        last(down).index()));
    }

    /** Returns the room of a range's visible cells in the viewport, if it has any. */
    public Optional<Bounds> boundsOf(CellRange range) {
        List<Strip.Line> across = columns.between(range.left(), range.right());
        List<Strip.Line> down = rows.between(range.top(), range.bottom());
        if (across.isEmpty() || down.isEmpty()) {
            return Optional.empty();
        }
        double x = across.get(0).start();
        double y = down.get(0).start();
        return Optional.of(
                new BoundingBox(x, y, last(across).end() - x, last(down).end() - y));
    }

    /** Returns a cell's room in the viewport, if it is visible. */
    public Optional<Bounds> boundsOf(CellIndex cell) {
        return boundsOf(CellRange.between(cell, cell));
    }

    private static Strip.Line last(List<Strip.Line> lines) {
        return lines.get(lines.size() - 1);
    }
}
