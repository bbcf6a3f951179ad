package org.tkfx.internal.grid;

import java.util.Optional;
import javafx.geometry.Point2D;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.Callbacks;

/** A drag of the fill handle. */
final class FillStroke implements Stroke {
    private final GridValues values;
    private final GridView view;
    private final GridSites sites;
    private final GridFill fill;
    private final CellRange source;
    private CellRange grown;

    FillStroke(GridValues values, GridView view, GridSites sites, GridFill fill, CellRange source) {
        this.values = values;
        this.view = view;
        this.sites = sites;
        this.fill = fill;
        this.source = source;
        grown = source;
    }

    @Override
    public void moved(Point2D pointer) {
        // The handle sticks out of the selection, and a mere click on it must fill nothing.
        view.nearestLines(pointer.getX() - GridMarks.HANDLE, pointer.getY() - GridMarks.HANDLE)
                .flatMap(cell -> GridFill.towards(source, cell).intersect(values.body()))
                .ifPresent(range -> grown = range);
        sites.setFill(grown);
    }

    @Override
    public void end(boolean completes) {
        sites.setFill(null);
        // Records may have moved under the pointer since the press.
        if (completes && !grown.equals(source) && fill.source().equals(Optional.of(source))) {
            Callbacks.run(() -> fill.extend(source, grown));
        }
    }
}
