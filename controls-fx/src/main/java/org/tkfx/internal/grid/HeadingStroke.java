package org.tkfx.internal.grid;

import javafx.geometry.Point2D;
import org.tkfx.core.value.CellIndex;

/** A press on a column's heading. A click sorts, and a drag moves the column. */
final class HeadingStroke implements Stroke {
    /** How far the pointer can slip in a click. */
    private static final double SLACK = 5;

    private final GridView view;
    private final GridSites sites;
    private final ColumnMover mover;
    private final int column;
    private final double startX;
    private final Runnable click;
    private boolean dragged;
    private int target;

    HeadingStroke(GridView view, GridSites sites, ColumnMover mover, int column, double startX, Runnable click) {
        this.view = view;
        this.sites = sites;
        this.mover = mover;
        this.column = column;
        this.startX = startX;
        this.click = click;
        target = column;
    }

    @Override
    public void moved(Point2D pointer) {
        dragged |= mover.allows(column) && Math.abs(pointer.getX() - startX) > SLACK;
        if (dragged) {
            target = view.nearestLines(pointer.getX(), pointer.getY())
                    .map(CellIndex::column)
                    .orElse(column);
            sites.setColumnMove(new GridSites.ColumnMove(column, mover.canMove(column, target) ? target : column));
        }
    }

    @Override
    public void end(boolean completes) {
        sites.setColumnMove(null);
        if (completes && dragged) {
            mover.move(column, target);
        } else if (completes) {
            click.run();
        }
    }
}
