package org.tkfx.control;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.SelectGestures;
import org.tkfx.core.scroll.LineScroller;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.event.CellEvent;
import org.tkfx.internal.Callbacks;

/** How the user moves about a grid and selects in it. The anchor is the cursor, and Shift moves the other end. */
final class GridActions {
    final SelectGestures<CellIndex> gestures;
    private final TixGrid grid;
    /** The unit of the span being drawn out, if it began in a margin. */
    private @Nullable SelectUnit marginUnit;
    /** The column in which a run of Tabs began, to which Enter returns; or -1. */
    private int tabOrigin = -1;

    GridActions(TixGrid grid) {
        this.grid = grid;
        gestures = new SelectGestures<>(grid.selection, grid::getSelectMode);
    }

    SelectUnit unit() {
        return requireNonNullElse(marginUnit, grid.getSelectUnit());
    }

    /** Sets the unit of the spans that follow, or with null goes back to the grid's own. */
    void useUnit(@Nullable SelectUnit unit) {
        marginUnit = unit;
    }

    /** Returns the anchor or, with none, the first cell of the body in view. */
    CellIndex cursor() {
        return grid.anchorGet().orElseGet(this::firstInView);
    }

    /** Returns the cursor, and puts it in place if there is none yet. */
    CellIndex showCursor() {
        if (grid.anchorGet().isEmpty()) {
            jumpTo(firstInView());
        }
        return cursor();
    }

    CellIndex firstInView() {
        return new CellIndex(
                grid.columns.shownNear(grid.columns.scroller.top(), 1),
                grid.rows.shownNear(grid.rows.scroller.top(), 1));
    }

    /** Runs a gesture about a cell, and fires the events that it causes. */
    void browse(CellIndex cell, Runnable gesture) {
        perform(cell, gesture);
        Callbacks.fire(grid, new CellEvent(CellEvent.BROWSE, cell));
    }

    void perform(CellIndex cell, Runnable gesture) {
        List<CellRange> before = grid.selectionGet();
        tabOrigin = -1;
        gesture.run();
        grid.exportSelection();
        grid.changed();
        if (!before.equals(grid.selectionGet())) {
            Callbacks.fire(grid, new CellEvent(CellEvent.SELECT, cell));
        }
    }

    /** Moves the cursor. The selection follows, but in the mode where each cell is toggled by itself. */
    void jumpTo(CellIndex cell) {
        marginUnit = null;
        reveal(cell);
        browse(cell, () -> {
            if (grid.getSelectMode() == SelectMode.MULTIPLE) {
                grid.selection.setAnchor(cell);
            } else {
                gestures.selectOnly(cell);
            }
        });
    }

    /** Moves the cursor by a key. With no cursor yet, a step only shows it. */
    void step(UnaryOperator<CellIndex> move) {
        jumpTo(grid.anchorGet().map(move).orElseGet(this::firstInView));
    }

    /** Moves the selection's free end. */
    void stretch(UnaryOperator<CellIndex> move) {
        CellIndex anchor = cursor();
        CellIndex end = move.apply(gestures.end().orElse(anchor));
        reveal(end);
        browse(end, () -> gestures.stretch(anchor, end));
    }

    void selectLine(SelectUnit unit) {
        CellIndex cell = cursor();
        marginUnit = unit;
        browse(cell, () -> gestures.selectOnly(cell));
    }

    void selectAll() {
        CellIndex cell = cursor();
        perform(cell, () -> {
            grid.selection.setAnchor(cell);
            gestures.selectAll(cell);
        });
    }

    /** Goes to the next or the last cell in reading order, and returns false if there is none. */
    boolean tab(int sign) {
        CellIndex from = cursor();
        CellIndex to = neighbour(from, GridAxis.COLUMN, sign);
        int origin = tabOrigin < 0 ? from.column() : tabOrigin;
        if (to.equals(from)) {
            to = neighbour(from, GridAxis.ROW, sign);
            if (to.equals(from)) {
                return false;
            }
            to = to.with(GridAxis.COLUMN, grid.columns.shownNear(sign > 0 ? 0 : CellIndex.MAX, sign));
            origin = -1;
        }
        jumpTo(to);
        tabOrigin = origin;
        return true;
    }

    void enter(int sign) {
        int column = tabOrigin;
        step(from -> neighbour(column < 0 ? from : from.with(GridAxis.COLUMN, column), GridAxis.ROW, sign));
    }

    void reveal(CellIndex cell) {
        grid.scrollTo(() -> {
            grid.columns.scroller.reveal(cell.column());
            grid.rows.scroller.reveal(cell.row());
        });
    }

    CellIndex neighbour(CellIndex from, GridAxis axis, int sign) {
        return near(from, axis, (long) from.on(axis) + sign, sign);
    }

    /** Scrolls by a page, and returns the cell that is as far on. */
    CellIndex page(CellIndex from, GridAxis axis, int sign) {
        LineScroller view = grid.lines(axis).scroller;
        int lines = sign * Math.max(1, view.bottom() - view.top() - 1);
        view.scroll(lines, ScrollUnit.UNITS);
        return near(from, axis, (long) from.on(axis) + lines, sign);
    }

    /** Returns the cell in the first line of the body, or in the last that is in use. */
    CellIndex end(CellIndex from, GridAxis axis, int sign) {
        return near(from, axis, sign < 0 ? 0 : grid.lines(axis).used() - 1, -sign);
    }

    /** Returns the end of the run of filled cells, or else the start of the next, or else the grid's edge. */
    CellIndex dataEdge(CellIndex from, GridAxis axis, int sign) {
        RangeSet filled = new RangeSet();
        if (grid.getValueProvider() != null) {
            filled.set(0, grid.lines(axis).used(), true);
        } else {
            grid.content.cells.forEach(
                    CellRange.between(from, from).with(axis, 0, CellIndex.MAX), (column, row, value) -> {
                        int line = axis == GridAxis.ROW ? row : column;
                        filled.set(line, line + 1, true);
                    });
        }
        int next = from.on(axis) + sign;
        if (filled.contains(from.on(axis)) && filled.contains(next)) {
            return near(from, axis, filled.skip(next, sign) - sign, -sign);
        }
        RangeSet empty = new RangeSet();
        empty.set(0, CellIndex.MAX + 1, true);
        filled.forEachRange(0, CellIndex.MAX + 1, (first, end) -> empty.set(first, end, false));
        return near(from, axis, empty.skip(next, sign), sign);
    }

    private CellIndex near(CellIndex from, GridAxis axis, long line, int sign) {
        return from.with(axis, grid.lines(axis).shownNear(line, sign));
    }
}
