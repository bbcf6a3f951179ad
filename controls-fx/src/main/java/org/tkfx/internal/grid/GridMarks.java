package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SortKey;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.ColumnType;

/** Works out the check boxes, arrows and handles of a frame. */
final class GridMarks {
    /** The side of the fill handle. */
    static final double HANDLE = 7;

    private static final double REACH = 3;
    private static final double DROP_LINE = 2;

    /** By how much the arrow of a further sort key is narrower than that of the first. */
    private static final double FURTHER_KEY_SHRINK = 2;

    private final GridHost host;
    private final GridValues values;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridSites sites;
    private final GridFill fill;
    private final GridMessage message;
    private final SortOrder order;
    private final List<Mark> marks = new ArrayList<>();

    GridMarks(
            GridHost host,
            GridValues values,
            GridActions actions,
            GridEdits edits,
            GridEditor editor,
            GridSites sites,
            GridFill fill,
            GridMessage message,
            SortOrder order) {
        this.host = host;
        this.values = values;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.sites = sites;
        this.fill = fill;
        this.message = message;
        this.order = order;
    }

    /** Returns the marks of the last frame. */
    List<Mark> all() {
        return marks;
    }

    /** Returns whether a point of the control is on or just beside a mark that the user sees. */
    boolean isOn(Mark.Kind kind, MouseEvent event) {
        Point2D point = host.surface().fromControl(event.getX(), event.getY());
        double reach = kind == Mark.Kind.DROP_ARROW ? 2 * REACH : kind == Mark.Kind.FILL_HANDLE ? 1 : REACH;
        return marks.stream()
                .anyMatch(mark -> mark.kind() == kind
                        && (mark.opening() == null || mark.opening().contains(point))
                        && mark.box().intersects(point.getX() - reach, point.getY() - reach, 2 * reach, 2 * reach));
    }

    /** Returns the width that an arrow takes from a cell's text. */
    double arrowRoom(int column, int row) {
        boolean sorted = row == values.columns().headingRow() && order.rankOf(column) >= 0;
        return sorted ? arrowWidth() + 2 * REACH : 0;
    }

    void update(GridFrame frame) {
        marks.clear();
        for (Strip.Line column : frame.columns().lines()) {
            Column declared = values.columns().at(column.index());
            if (declared != null && declared.type().editor() == EditorType.CHECK) {
                frame.rows().part(false).forEach(row -> addCheckBox(new CellIndex(column.index(), row.index()), frame));
            }
        }
        int headings = values.columns().headingRow();
        for (SortKey key : headings < 0 ? List.<SortKey>of() : order.keys()) {
            Mark.Kind kind = key.descending() ? Mark.Kind.SORT_DESCENDING : Mark.Kind.SORT_ASCENDING;
            double width = arrowWidth() - (order.rankOf(key.column()) == 0 ? 0 : FURTHER_KEY_SHRINK);
            frame.boundsOf(new CellIndex(key.column(), headings)).ifPresent(box -> addArrow(kind, box, width));
        }
        sites.columnMove().ifPresent(move -> addMove(move, frame));
        add(Mark.Kind.FILL_RANGE, sites.fill().flatMap(frame::boundsOf));
        if (!editor.isOpen()) {
            add(Mark.Kind.REFUSED_CELL, message.cell().map(values.spans()::at).flatMap(frame::boundsOf));
            addCursorMarks(frame);
        }
    }

    private void addCheckBox(CellIndex cell, GridFrame frame) {
        if (!values.hasCheckBox(cell) || values.spans().covers(cell)) {
            return;
        }
        Bounds shown = frame.boundsOf(values.spans().at(cell)).orElseThrow();
        double cutX =
                frame.columns().between(cell.column(), cell.column()).get(0).cut();
        double cutY = frame.rows().between(cell.row(), cell.row()).get(0).cut();
        Bounds room = new BoundingBox(
                shown.getMinX() - cutX, shown.getMinY() - cutY, shown.getWidth() + cutX, shown.getHeight() + cutY);
        Bounds opening = cutX + cutY > 0 ? shown : null;
        Anchor anchor = requireNonNullElse(
                values.columns().surround(cell.column(), cell.row()).anchor(), Anchor.CENTER);
        double side = Math.rint(host.metrics().lineHeight() * 0.85);
        if (Math.min(room.getWidth(), room.getHeight()) >= side) {
            double spare = Math.max(0, room.getWidth() - side - 2 * REACH);
            Bounds box = new BoundingBox(
                    room.getCenterX() - side / 2 - spare / 2 + anchor.x(spare),
                    room.getCenterY() - side / 2,
                    side,
                    side);
            marks.add(new Mark(Mark.Kind.CELL_BOX, box, opening));
            if (ColumnType.isChecked(values.text(cell))) {
                marks.add(new Mark(Mark.Kind.CELL_TICK, box, opening));
            }
        }
    }

    private void addCursorMarks(GridFrame frame) {
        if (!edits.isAllowed()) {
            return;
        }
        actions.selection()
                .liveAnchor()
                .filter(values::dropsDown)
                .flatMap(cell -> frame.boundsOf(values.spans().at(cell)))
                .ifPresent(box -> addArrow(Mark.Kind.DROP_ARROW, box, arrowWidth()));
        if (host.hasFillHandle() && host.selectMode() == SelectMode.EXTENDED) {
            add(
                    Mark.Kind.FILL_HANDLE,
                    fill.source()
                            .flatMap(range -> frame.boundsOf(new CellIndex(range.right(), range.bottom())))
                            .map(box -> new BoundingBox(
                                    box.getMaxX() - (HANDLE + 1) / 2,
                                    box.getMaxY() - (HANDLE + 1) / 2,
                                    HANDLE,
                                    HANDLE)));
        }
    }

    private void addArrow(Mark.Kind kind, Bounds cell, double width) {
        if (cell.getWidth() > width + 2 * REACH && cell.getHeight() > width) {
            double right = cell.getMaxX() - 2 * REACH;
            marks.add(new Mark(
                    kind, new BoundingBox(right - width, cell.getCenterY() - width / 4, width, width / 2 + 1)));
        }
    }

    private void addMove(GridSites.ColumnMove move, GridFrame frame) {
        add(Mark.Kind.MOVED_HEADING, frame.boundsOf(CellRange.ALL.with(GridAxis.COLUMN, move.from(), move.from())));
        add(
                Mark.Kind.COLUMN_DROP,
                frame.boundsOf(CellRange.ALL.with(GridAxis.COLUMN, move.to(), move.to()))
                        .filter(any -> move.to() != move.from())
                        .map(box -> new BoundingBox(
                                move.to() < move.from() ? box.getMinX() : box.getMaxX() - DROP_LINE,
                                box.getMinY(),
                                DROP_LINE,
                                box.getHeight())));
    }

    private void add(Mark.Kind kind, Optional<? extends Bounds> box) {
        box.ifPresent(found -> marks.add(new Mark(kind, found)));
    }

    private double arrowWidth() {
        return 2 * Math.rint(host.metrics().lineHeight() / 4);
    }
}
