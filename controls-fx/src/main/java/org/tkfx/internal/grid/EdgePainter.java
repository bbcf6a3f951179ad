package org.tkfx.internal.grid;

import java.util.List;
import java.util.function.IntPredicate;
import javafx.geometry.BoundingBox;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.item.ItemPainter;

/**
 * Draws the lines that set parts of one frame apart: around the selection, and between the margins and the body.
 *
 * @param width a line's width, which lies inside the cells
 */
record EdgePainter(ItemPainter painter, GridFrame frame, List<CellRange> spans, double width) {
    /** Draws around a set of cells. Where the set goes on out of view, it stays open. */
    void outline(CellSet cells, Paint paint) {
        for (GridAxis axis : GridAxis.values()) {
            for (Strip.Line line : stripOf(axis).lines()) {
                int at = line.index();
                if (touches(cells, axis, at)) {
                    IntPredicate inside = other -> holds(cells, axis, at, other);
                    if (line.cut() == 0) {
                        runs(axis, line.start(), inside.and(other -> !holds(cells, axis, at - 1, other)), paint);
                    }
                    runs(axis, line.end() - width, inside.and(other -> !holds(cells, axis, at + 1, other)), paint);
                }
            }
        }
    }

    /** Draws along the far side of an axis's margin, past the lines of the other axis that pass a test. */
    void closeMargin(GridAxis axis, IntPredicate beside, @Nullable Paint paint) {
        List<Strip.Line> margin = stripOf(axis).part(true);
        if (!margin.isEmpty()) {
            close(axis, margin.get(margin.size() - 1), beside, paint);
        }
    }

    /** Draws along the far side of a row or a column likewise, but through no span. */
    void close(GridAxis axis, Strip.Line line, IntPredicate beside, @Nullable Paint paint) {
        runs(axis, line.end() - width, beside.and(other -> !isSpanned(axis, line.index(), other)), paint);
    }

    /** Draws under the headings of the selected columns, and beside those of the selected rows. */
    void markHeadings(CellSet headings, Paint paint) {
        for (GridAxis axis : GridAxis.values()) {
            List<Strip.Line> margin = stripOf(axis).part(true);
            if (!margin.isEmpty()) {
                int last = margin.get(margin.size() - 1).index();
                closeMargin(axis, other -> holds(headings, axis, last, other), paint);
            }
        }
    }

    /** Carries the top margin on past the last column, to the edge of the view. */
    void extendTopMargin(double right, @Nullable Paint background, @Nullable Paint line) {
        List<Strip.Line> rows = frame.rows().part(true);
        List<Strip.Line> columns = frame.columns().lines();
        double left = columns.isEmpty() ? 0 : columns.get(columns.size() - 1).end();
        if (!rows.isEmpty() && left < right) {
            double bottom = rows.get(rows.size() - 1).end();
            painter.fill(new BoundingBox(left, 0, right - left, bottom), background, Relief.FLAT, 0);
            line(GridAxis.ROW, bottom - width, left, right, line);
        }
    }

    /** Neighbours share a rectangle. */
    private void runs(GridAxis axis, double position, IntPredicate wanted, @Nullable Paint paint) {
        double start = 0;
        double end = 0;
        for (Strip.Line other : stripOf(axis.across()).lines()) {
            if (!wanted.test(other.index())) {
                line(axis, position, start, end, paint);
                start = other.end();
            }
            end = other.end();
        }
        line(axis, position, start, end, paint);
    }

    private void line(GridAxis axis, double position, double from, double to, @Nullable Paint paint) {
        if (to > from) {
            painter.fill(
                    axis == GridAxis.ROW
                            ? new BoundingBox(from, position, to - from, width)
                            : new BoundingBox(position, from, width, to - from),
                    paint,
                    Relief.FLAT,
                    0);
        }
    }

    private boolean isSpanned(GridAxis axis, int line, int other) {
        return spans.stream()
                .anyMatch(span -> span.last(axis) > line
                        && (axis == GridAxis.ROW ? span.contains(other, line) : span.contains(line, other)));
    }

    private Strip stripOf(GridAxis axis) {
        return axis == GridAxis.ROW ? frame.rows() : frame.columns();
    }

    private static boolean touches(CellSet cells, GridAxis axis, int line) {
        return axis == GridAxis.COLUMN || cells.touchesRow(line);
    }

    private static boolean holds(CellSet cells, GridAxis axis, int line, int other) {
        return line >= 0 && (axis == GridAxis.ROW ? cells.contains(other, line) : cells.contains(line, other));
    }
}
