package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.GridSelection;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.list.SelectGestures;
import org.tkfx.core.scroll.RowScroller;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.event.CellEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;

/** How the user moves about a grid and selects in it. The anchor is the cursor, and Shift moves the other end. */
public final class GridActions {
    private static final int MOST_IDLE_STEPS = 100;

    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridSelection selection;
    private final SelectGestures<CellIndex> gestures;

    /** The unit of the span being drawn out, if it began in a margin. */
    private @Nullable SelectUnit marginUnit;

    /** The column in which a run of Tabs began, to which Enter returns; or -1. */
    private int tabOrigin = -1;

    /** How often the user or the program has chosen cells, as opposed to the selection following its lines. */
    private int choices;

    /** The cell by which the cursor has come into a span, so that it leaves in the same row or column. */
    private @Nullable CellIndex lane;

    private Runnable listener = () -> {};
    private Runnable choiceListener = () -> {};

    GridActions(GridHost host, GridValues values, GridView view, RowTracker tracker) {
        this.host = host;
        this.values = values;
        this.view = view;
        selection = new GridSelection(this::unit, tracker, values.spans(), values::body);
        gestures = new SelectGestures<>(selection, host::selectMode);
    }

    /** Returns the selection and the anchor. The program changes them through {@link #change}. */
    public GridSelection selection() {
        values.settle();
        return selection;
    }

    /** Returns the selection by the rows that it last heard of, for the table that tells it where they go. */
    GridSelection selectionAsIs() {
        return selection;
    }

    /** Says who hears of each change of the selection, before the program does. */
    void setListener(Runnable listener) {
        this.listener = listener;
    }

    /** Says who hears when the user or the program chooses cells. */
    void setChoiceListener(Runnable listener) {
        choiceListener = listener;
    }

    /** Returns whether any cell is selected. */
    public boolean hasSelection() {
        return !selection().cells().isEmpty();
    }

    /** Changes the selection for the program, which fires no event and ends any gesture of the user's. */
    public void change(Consumer<GridSelection> change) {
        Threads.check(host.control());
        choices++;
        choiceListener.run();
        follow(change);
    }

    /** Has the selection follow its lines. */
    void follow(Consumer<GridSelection> change) {
        marginUnit = null;
        lane = null;
        change.accept(selection());
        gestures.setEnd(null);
        selection.rememberLater();
        host.exportSelection();
        host.surface().invalidate();
        listener.run();
    }

    /** Has the selection, and a gesture that is under way, follow a table's rows; see {@link CellSet#followRows}. */
    void followRows(int first, int count, IntUnaryOperator newRow, IntUnaryOperator newGridRow) {
        selection.followRows(first, count, newRow);
        Renumbering change = new Renumbering(GridAxis.ROW, first, CellIndex.MAX, newGridRow);
        gestures.setEnd(gestures.end().flatMap(change::apply).orElse(null));
    }

    /** Has the selection follow a provider's records. */
    void followRecords() {
        if (selection.followRecords()) {
            follow(moved -> {});
        }
    }

    int choices() {
        return choices;
    }

    SelectGestures<CellIndex> gestures() {
        return gestures;
    }

    /** Starts a gesture on a cell, which becomes the anchor. */
    void begin(CellIndex cell) {
        selection.setAnchor(cell);
        gestures.begin(cell);
    }

    private SelectUnit unit() {
        return requireNonNullElse(marginUnit, host.selectUnit());
    }

    /** Sets the unit of the spans that follow, or with null goes back to the grid's own. */
    void useUnit(@Nullable SelectUnit unit) {
        marginUnit = unit;
    }

    /** Returns the anchor or, with none, the first cell of the body in view. */
    CellIndex cursor() {
        return selection().anchor().orElseGet(() -> values.spans().owner(view.firstInView()));
    }

    /** Returns the cursor, and puts it in place if there is none yet. */
    CellIndex showCursor() {
        if (selection().anchor().isEmpty()) {
            jumpTo(view.firstInView());
        }
        return cursor();
    }

    /** Runs a gesture about a cell, and fires the events that it causes. */
    void browse(CellIndex cell, Runnable gesture) {
        boolean[] onAnchor = {false};
        perform(cell, () -> {
            gesture.run();
            onAnchor[0] = selection.anchor().equals(Optional.of(cell));
        });
        // A handler of the select event may have moved the cell, and the anchor with it.
        Callbacks.fire(
                host.control(),
                new CellEvent(CellEvent.BROWSE, onAnchor[0] ? selection.anchor().orElse(cell) : cell));
    }

    /** Runs a gesture, and fires the select event if it has changed the selection. */
    void perform(CellIndex cell, Runnable gesture) {
        List<CellRange> before = selection().cells().ranges(CellRange.ALL);
        tabOrigin = -1;
        lane = null;
        choices++;
        choiceListener.run();
        gesture.run();
        host.exportSelection();
        view.changed();
        boolean changed = !before.equals(selection.cells().ranges(CellRange.ALL));
        listener.run();
        if (changed) {
            Callbacks.fire(host.control(), new CellEvent(CellEvent.SELECT, cell));
        }
    }

    /** Moves the cursor. The selection follows, except in the multiple mode, where the space key selects. */
    public void jumpTo(CellIndex target) {
        CellIndex cell = values.spans().owner(target);
        marginUnit = null;
        view.reveal(cell);
        browse(cell, () -> {
            if (host.selectMode() == SelectMode.MULTIPLE) {
                selection.setAnchor(cell);
            } else {
                gestures.selectOnly(cell);
            }
            lane = target;
        });
    }

    /** Moves the cursor by a key. With no cursor yet, a step only shows it. */
    void step(UnaryOperator<CellIndex> move) {
        CellIndex to = selection().anchor().map(move).orElseGet(view::firstInView);
        if (!staysOnLostRecord(to)) {
            jumpTo(to);
        }
    }

    /** Moves the selection's free end. */
    void stretch(UnaryOperator<CellIndex> move) {
        CellIndex anchor = cursor();
        CellIndex end = pastSpans(anchor, gestures.end().orElse(anchor), move);
        view.reveal(end);
        browse(values.spans().owner(end), () -> gestures.stretch(anchor, end));
    }

    /** Moves an end on until that changes the selection, which spans may have widened beyond it. */
    private CellIndex pastSpans(CellIndex anchor, CellIndex from, UnaryOperator<CellIndex> move) {
        CellRange before = values.spans().enclose(CellRange.between(anchor, from), span -> true);
        boolean widened = !before.equals(CellRange.between(anchor, from));
        CellIndex end = move.apply(from);
        for (int steps = 0; widened && steps < MOST_IDLE_STEPS; steps++) {
            if (!before.equals(values.spans().enclose(CellRange.between(anchor, end), span -> true))) {
                break;
            }
            end = move.apply(end);
        }
        return end;
    }

    void selectLine(SelectUnit unit) {
        CellIndex cell = cursor();
        marginUnit = unit;
        browse(cell, () -> gestures.selectOnly(cell));
    }

    void selectAll() {
        CellIndex cell = cursor();
        perform(cell, () -> {
            selection.setAnchor(cell);
            gestures.selectAll(cell);
        });
    }

    /** Goes to the next or the previous cell in reading order, and returns false if there is none. */
    boolean tab(int sign) {
        CellIndex from = cursor();
        CellIndex to = neighbour(from, GridAxis.COLUMN, sign);
        int origin = tabOrigin < 0 ? from.column() : tabOrigin;
        if (values.spans().owner(to).equals(from)) {
            CellIndex last = to;
            to = near(last, GridAxis.ROW, (long) last.row() + sign, sign);
            if (to.equals(last)) {
                return false;
            }
            to = to.with(GridAxis.COLUMN, view.lines(GridAxis.COLUMN).shownNear(sign > 0 ? 0 : CellIndex.MAX, sign));
            origin = -1;
        }
        if (!staysOnLostRecord(to)) {
            jumpTo(to);
            tabOrigin = origin;
        }
        return true;
    }

    /** Goes down or up a row, and back to the column in which a run of Tabs began. */
    void enter(int sign) {
        int column = tabOrigin;
        step(from -> neighbour(column < 0 ? from : from.with(GridAxis.COLUMN, column), GridAxis.ROW, sign));
    }

    CellIndex neighbour(CellIndex from, GridAxis axis, int sign) {
        CellRange room = values.spans().at(from);
        CellIndex start = lane != null && room.contains(lane.column(), lane.row()) ? lane : from;
        int edge = sign > 0 ? room.last(axis) : room.first(axis);
        return near(start, axis, (long) edge + sign, sign);
    }

    /** Scrolls by a page, and returns the cell that is as far on. */
    CellIndex page(CellIndex from, GridAxis axis, int sign) {
        RowScroller scroller = view.lines(axis).scroller;
        int lines = sign * Math.max(1, scroller.bottom() - scroller.top() - 1);
        scroller.scroll(lines, ScrollUnit.UNITS);
        return near(from, axis, (long) from.on(axis) + lines, sign);
    }

    /** Returns the cell in the first line of the body, or in the last that is in use. */
    CellIndex end(CellIndex from, GridAxis axis, int sign) {
        return near(from, axis, sign < 0 ? 0 : values.count(axis).used() - 1, -sign);
    }

    /** Returns the end of the run of filled cells, or else the start of the next, or else the grid's edge. */
    CellIndex dataEdge(CellIndex from, GridAxis axis, int sign) {
        int line = from.on(axis);
        if (isFilled(from, axis, line) && isFilled(from, axis, line + sign)) {
            int end = values.hasProvider() ? (sign < 0 ? 0 : values.count(axis).used() - 1) : line;
            while (isFilled(from, axis, end + sign)) {
                end += sign;
            }
            return near(from, axis, end, -sign);
        }
        return near(from, axis, nextFilled(from, axis, sign), sign);
    }

    private boolean isFilled(CellIndex from, GridAxis axis, int line) {
        return line >= 0
                && line <= CellIndex.MAX
                && (values.hasProvider()
                        ? line < values.count(axis).used()
                        : values.stored(from.with(axis, line)) != null);
    }

    /** Returns the nearest line on one side that has a cell, or else one past the grid's edge. */
    private int nextFilled(CellIndex from, GridAxis axis, int sign) {
        int next = from.on(axis) + sign;
        int[] found = {sign < 0 ? -1 : CellIndex.MAX + 1};
        if (values.hasProvider()) {
            int last = values.count(axis).used() - 1;
            return sign < 0 ? Math.min(next, last) : next <= last ? next : found[0];
        }
        if (next >= 0 && next <= CellIndex.MAX) {
            CellRange side = CellRange.between(from, from).with(axis, next, sign < 0 ? 0 : CellIndex.MAX);
            values.cells().forEach(side, (column, row, value) -> {
                int line = axis == GridAxis.ROW ? row : column;
                found[0] = sign < 0 ? Math.max(found[0], line) : Math.min(found[0], line);
            });
        }
        return found[0];
    }

    /** To the user, a step along the row leads to the next field of the same record. */
    private boolean staysOnLostRecord(CellIndex to) {
        return selection.isAnchorLost()
                && selection
                        .anchor()
                        .filter(from -> from.row() == to.row() && !from.equals(to))
                        .isPresent();
    }

    private CellIndex near(CellIndex from, GridAxis axis, long line, int sign) {
        return from.with(axis, view.lines(axis).shownNear(line, sign));
    }
}
