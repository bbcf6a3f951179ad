package org.tkfx.internal.grid;

import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridBorder;
import org.tkfx.core.value.GridViews;
import org.tkfx.core.value.LineSize;
import org.tkfx.event.SizeEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Surface;
import org.tkfx.internal.Threads;
import org.tkfx.internal.item.ItemViewHost;

/** Where a grid's cells lie, and which are in view. Points and boxes are in the control's coordinates. */
public final class GridView {
    /** How near to a border, in pixels, the pointer takes hold of it. */
    private static final double BORDER_REACH = 3;

    /** The most rows that are dropped cell by cell. After more, it is quicker to measure the columns again. */
    private static final int FEW_ROWS = 1000;

    private final ItemViewHost host;
    private final GridValues values;
    private final Surface surface;
    private final GridLines columns;
    private final GridLines rows;
    private final PlainWidths widths;
    private int knownRowCount;
    private List<Double> reportedSizes = List.of();

    GridView(GridHost host, GridValues values) {
        this.host = host;
        this.values = values;
        surface = host.surface();
        widths = new PlainWidths(host, values);
        columns = new GridLines(GridAxis.COLUMN, host, values, widths);
        rows = new GridLines(GridAxis.ROW, host, values, widths);
    }

    /** Returns the view along an axis. */
    public Scroller scroller(GridAxis axis) {
        return lines(axis).scroller;
    }

    /** Returns the room that so many rows or columns need; for 0 or less, all. */
    public double naturalSize(GridAxis axis, int count) {
        return lines(axis).natural(count);
    }

    /** Returns the number of rows or columns that the cursor can go to, with those of the margin. */
    public int reachable(GridAxis axis) {
        return lines(axis).lastReachable() + 1;
    }

    /** Returns the room of a cell, or of the span that it lies in, whether that is in view or not. */
    public Bounds bbox(CellIndex cell) {
        return surface.toControl(roomOf(values.spans().at(cell)));
    }

    /** Returns the room of a range in the viewport. */
    Bounds roomOf(CellRange range) {
        return new BoundingBox(
                columns.start(range.left()),
                rows.start(range.top()),
                columns.length(range.left(), range.right()),
                rows.length(range.top(), range.bottom()));
    }

    /** Returns the cell in view that is nearest to a point of the control; of a span, its corner. */
    public Optional<CellIndex> nearest(double x, double y) {
        return nearestLines(x, y).map(values.spans()::owner);
    }

    /** Returns the column and the row in view that are nearest to a point of the control. */
    Optional<CellIndex> nearestLines(double x, double y) {
        return columns.strip()
                .nearest(x - surface.x())
                .flatMap(column ->
                        rows.strip().nearest(y - surface.y()).map(row -> new CellIndex(column.index(), row.index())));
    }

    /** Returns the border that the pointer would take hold of at a point. */
    public Optional<GridBorder> borderAt(double x, double y) {
        return borderAt(x, y, BORDER_REACH, BORDER_REACH);
    }

    /** Returns the border within some distance of a point of the control. */
    public Optional<GridBorder> borderAt(double x, double y, double reachX, double reachY) {
        int column = columns.strip()
                .endingAt(x - surface.x(), reachX)
                .map(Strip.Line::index)
                .orElse(-1);
        int row = rows.strip()
                .endingAt(y - surface.y(), reachY)
                .map(Strip.Line::index)
                .orElse(-1);
        return column < 0 && row < 0 ? Optional.empty() : Optional.of(new GridBorder(column, row));
    }

    /** Returns the views that a grid of another outer size would have. */
    public GridViews viewsAt(double width, double height) {
        double aroundX = surface.isPlaced() ? host.control().getWidth() - surface.width() : 0;
        double aroundY = surface.isPlaced() ? host.control().getHeight() - surface.height() : 0;
        return new GridViews(columns.fractionsIn(width - aroundX), rows.fractionsIn(height - aroundY));
    }

    /** Scrolls by the least that shows a cell, or its span, or the start of one that is too large. */
    public void reveal(CellIndex cell) {
        CellRange room = values.spans().at(cell);
        surface.scrollTo(() -> {
            for (GridLines lines : List.of(columns, rows)) {
                // A title that starts in the margin is always in view.
                if (room.size() > 1 && room.first(lines.axis) >= lines.frozen()) {
                    lines.scroller.reveal(Math.min(room.last(lines.axis), lines.count() - 1));
                }
                lines.scroller.reveal(room.first(lines.axis));
            }
        });
    }

    /** Returns a line's size setting. */
    public LineSize size(GridAxis axis, int line) {
        return lines(axis).settings.of(CellIndex.check(axis, line));
    }

    /** Changes a line's size setting. */
    public void setSize(GridAxis axis, int line, @Nullable Object... switchesAndValues) {
        Threads.check(host.control());
        lines(axis).configure(line, switchesAndValues);
        resized();
    }

    /** Returns the size setting of the lines that have none of their own. */
    public LineSize usualSize(GridAxis axis) {
        return lines(axis).settings.usual();
    }

    /** Changes that setting. */
    public void setUsualSize(GridAxis axis, @Nullable Object... switchesAndValues) {
        Threads.check(host.control());
        lines(axis).settings.configureUsual(switchesAndValues);
        remeasure();
        resized();
    }

    /** Takes note of a change that may give any line another size. */
    public void remeasure() {
        columns.invalidate();
        rows.invalidate();
        changed();
    }

    /** Does what {@link #remeasure} does, but reads nothing before the next frame. */
    void remeasureLater() {
        columns.invalidate();
        rows.invalidate();
        host.contentChanged();
    }

    /** Takes note of a change inside a style, or of a span, which may give texts in some columns another width. */
    void restyled(CellRange cells) {
        widths.forget(cells.left(), cells.right());
        remeasure();
    }

    /** Takes note that a display item may have another size. */
    void itemChanged(Object item) {
        if (values.hasProvider()) {
            refit();
        } else {
            columns.itemChanged(item);
            rows.itemChanged(item);
            changed();
        }
    }

    /** Takes note that any display item, or any value of the provider, may have another size. */
    void refit() {
        columns.refit();
        rows.refit();
        changed();
    }

    /** Does what {@link #refit} does, but reads nothing before the next frame. */
    void refitLater() {
        columns.refit();
        rows.refit();
        host.contentChanged();
    }

    GridLines lines(GridAxis axis) {
        return axis == GridAxis.ROW ? rows : columns;
    }

    /** Returns whether a cell lies in a line that takes no room. */
    boolean hides(CellIndex cell) {
        return columns.hides(cell.column()) || rows.hides(cell.row());
    }

    /** Returns the lines in view. */
    GridFrame frame() {
        return new GridFrame(columns.strip(), rows.strip());
    }

    /** Returns the top left cell of the body that is in view. */
    CellIndex firstInView() {
        return new CellIndex(columns.shownNear(columns.scroller.top(), 1), rows.shownNear(rows.scroller.top(), 1));
    }

    /** Returns whether a change of a cell may change a size that is already worked out. */
    boolean followsContent() {
        return columns.followsContent() || rows.followsContent() || !widths.isEmpty();
    }

    void cellChanged(CellIndex cell, @Nullable Object before, @Nullable Object now) {
        if (!widths.isEmpty() && cell.row() >= rows.margin()) {
            widths.enter(cell.column(), cell.row(), now);
            widths.leave(cell.column(), cell.row(), before);
        }
        columns.cellChanged(cell, before, now);
        rows.cellChanged(cell, before, now);
    }

    /** Takes note of a change to the cells. The margin that numbers the rows may need another digit after it. */
    void changed() {
        int count = rows.count();
        if (count != knownRowCount) {
            boolean otherDigits = GridValues.digitsOf(count) != GridValues.digitsOf(knownRowCount);
            knownRowCount = count;
            if (otherDigits) {
                columns.invalidate();
            }
        }
        host.contentChanged();
    }

    /** Hears of a move while the cells and the spans are still in their places. */
    void beforeMove(Renumbering change) {
        if (change.axis() == GridAxis.ROW && change.first() < rows.margin()) {
            crossMargin(change);
        }
        for (CellRange lines : change.dropped()) {
            values.spans().touching(lines).forEach(this::restyled);
            if (lines.first(change.axis()) <= values.cells().last(change.axis())) {
                drop(change.axis(), lines);
            }
        }
    }

    /** Follows a move that the cells and the spans have made. */
    void renumber(Renumbering change) {
        lines(change.axis()).renumber(change);
        if (change.axis() == GridAxis.COLUMN) {
            widths.renumber(change);
        }
        surface.forgetScroll();
        // What a provider or a column gives a cell stays behind.
        boolean placeCounts = change.axis() == GridAxis.COLUMN || change.first() < rows.margin();
        if (values.hasProvider() || (placeCounts && !values.columns().all().isEmpty())) {
            refit();
        } else {
            changed();
        }
    }

    private void drop(GridAxis axis, CellRange lines) {
        if (axis == GridAxis.COLUMN) {
            rows.refit();
        } else if (lines.bottom() - lines.top() >= FEW_ROWS) {
            widths.forget(0, CellIndex.MAX);
            columns.refit();
        } else if (followsContent()) {
            values.cells().forEach(lines, (column, row, value) -> cellChanged(new CellIndex(column, row), value, null));
        }
    }

    /** Tells the widths of the body about the rows that go between it and the top margin. */
    private void crossMargin(Renumbering change) {
        int margin = rows.margin();
        if (!change.movesRuns()) {
            widths.forget(0, CellIndex.MAX);
        }
        for (int run = 1; run < change.cuts().size() && !widths.isEmpty(); run++) {
            int first = change.cuts().get(run - 1);
            int target = change.apply(first);
            // The row of this run that would land on the first of the body.
            long crossing = (long) margin + first - target;
            int top = (int) Math.max(first, Math.min(margin, crossing));
            int end = (int) Math.min(change.cuts().get(run), Math.max(margin, crossing));
            if (target != Renumbering.GONE && top < end) {
                CellRange cells = CellRange.ALL.with(GridAxis.ROW, top, end - 1);
                values.cells().forEach(cells, target > first ? widths::enter : widths::leave);
            }
        }
    }

    /** Fires the size event if the grid, a row or a column has another size than when it was last fired. */
    void reportSizes() {
        if (!sizes().equals(reportedSizes)) {
            Callbacks.fire(host.control(), new SizeEvent());
            reportedSizes = sizes();
        }
    }

    private List<Double> sizes() {
        return List.of(surface.width(), surface.height(), columns.natural(0), rows.natural(0));
    }

    private void resized() {
        // The size event must fire even if the grid as a whole is as large as before.
        reportedSizes = List.of();
        if (!surface.isDrawing()) {
            host.control().requestLayout();
        }
        surface.invalidate();
    }
}
