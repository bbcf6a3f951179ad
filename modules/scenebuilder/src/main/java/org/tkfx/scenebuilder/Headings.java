package org.tkfx.scenebuilder;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.Region;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;

/** Finds, names and marks a grid's columns, which are no nodes. */
final class Headings {
    private static final String STYLESHEET =
            requireNonNull(Headings.class.getResource("note.css")).toExternalForm();

    private Headings() {}

    /** Returns the column whose heading lies at a point of the grid. */
    static Optional<GridColumn<?, ?>> columnAt(TixGrid grid, Point2D point) {
        return grid.nearest(point.getX(), point.getY())
                .filter(cell -> cell.row() == grid.getTopMargin() - 1)
                .filter(cell -> grid.bbox(cell.column(), cell.row()).contains(point))
                .map(cell -> grid.columnAt(cell.column()));
    }

    /** Returns a column's heading or, if it has none, its place among the columns. */
    static String nameOf(TixGrid grid, GridColumn<?, ?> column) {
        return column.getText().isBlank() ? "Column " + (grid.getColumns().indexOf(column) + 1) : column.getText();
    }

    /** Brings a column of a grid that has been laid out into view, and rings it. Returns what takes the ring off. */
    static Runnable mark(TixGrid grid, GridColumn<?, ?> column) {
        int index = grid.getColumns().indexOf(column);
        if (index < 0 || !column.isVisible() || !(grid.getSkin() instanceof SkinBase<?> skin)) {
            return () -> {};
        }
        int line = grid.getLeftMargin() + index;
        int row = Math.max(0, grid.getTopMargin() - 1);
        grid.see(line, row);
        Bounds heading = grid.bbox(line, row);
        Region ring = new Region();
        ring.getStyleClass().add("tk-column-mark");
        ring.getStylesheets().add(STYLESHEET);
        ring.setManaged(false);
        ring.setMouseTransparent(true);
        // What sticks out of the grid would grow the document.
        double left = Math.min(heading.getMinX(), grid.getWidth());
        double top = Math.min(heading.getMinY(), grid.getHeight());
        ring.resizeRelocate(left, top, Math.min(heading.getWidth(), grid.getWidth() - left), grid.getHeight() - top);
        skin.getChildren().add(ring);
        return () -> skin.getChildren().remove(ring);
    }
}
