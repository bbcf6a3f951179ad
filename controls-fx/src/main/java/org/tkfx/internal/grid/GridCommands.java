package org.tkfx.internal.grid;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Threads;

/**
 * The program's commands that move lines, set spans or change the data. An open edit is applied first, so that it
 * reaches the cell that it was for; one that is refused goes along with its cell.
 */
public final class GridCommands {
    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridContent content;
    private final RowTracker tracker;
    private final GridPlaces places;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final SortOrder order;

    GridCommands(
            GridHost host,
            GridValues values,
            GridView view,
            GridContent content,
            RowTracker tracker,
            GridPlaces places,
            GridActions actions,
            GridEdits edits,
            GridEditor editor,
            SortOrder order) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.content = content;
        this.tracker = tracker;
        this.places = places;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.order = order;
    }

    /** Sorts lines by Tix's options. */
    public void sort(GridAxis axis, int from, int to, @Nullable Object... switchesAndValues) {
        rearrange(() -> GridSort.plan(values, axis, from, to, switchesAndValues));
    }

    /**
     * Moves lines, and the selection with them unless what it shows is a provider's. The plan is made once the open
     * edit is in its cell, since a sort must see it.
     */
    public void rearrange(Supplier<Renumbering> plan) {
        prepare();
        Renumbering change = plan.get();
        Runnable moveColumns = values.columns().planMove(change);
        values.spans().checkMove(change);
        view.beforeMove(change);
        values.spans().renumber(change);
        moveCells(change);
        moveColumns.run();
        order.renumber(change);
        if (!values.hasProvider()) {
            actions.follow(selection -> selection.renumber(change));
        }
        editor.followRecord();
    }

    /** Moves columns for the user. A table follows the change of its columns by itself. */
    void moveColumns(Renumbering change) {
        if (values.isTable()) {
            values.spans().renumber(change);
            content.renumber(change);
            values.columns().planMove(change).run();
        } else {
            rearrange(() -> change);
        }
    }

    /** Empties lines, with their sizes and the spans that lie wholly in them. */
    public void delete(GridAxis axis, int from, int to) {
        prepare();
        Renumbering change = Renumbering.delete(axis, from, to);
        view.beforeMove(change);
        values.spans().removeWithin(CellRange.ALL.with(axis, from, to));
        moveCells(change);
        editor.followRecord();
    }

    /** Removes or inserts lines. The view, the selection, the spans, the columns and a fixed count follow. */
    public void splice(GridAxis axis, int at, int removed, int added) {
        int room = CellIndex.MAX
                + 1
                - Math.max(
                        CellIndex.check(axis, at),
                        added == 0 ? 0 : values.count(axis).used());
        if (removed + added < 0 || removed + added > room) {
            throw TkException.bad("count", removed + added, "from 0 to " + room);
        }
        prepare();
        Renumbering change = Renumbering.splice(axis, at, removed, added);
        Runnable moveColumns = values.columns().planMove(change);
        view.beforeMove(change);
        values.spans().splice(axis, at, removed, added);
        moveCells(change);
        moveColumns.run();
        view.lines(axis).scroller.splice(at, removed, added);
        // With a provider, the count is that of the program's data.
        if (!values.hasProvider()) {
            values.count(axis).spliced(at, removed, added);
        }
        if (axis == GridAxis.COLUMN) {
            order.renumber(change);
        }
        actions.follow(selection -> selection.splice(axis, at, removed, added));
        editor.followRecord();
    }

    /** Makes a range one cell, in place of the span that has its corner. */
    public void setSpan(CellRange span) {
        Threads.check(host.control());
        if (span.size() > 1) {
            content.checkOutsideRecords(new CellIndex(span.right(), span.bottom()));
        }
        values.spans().checkRoom(span, other -> false);
        CellIndex edited = editor.cellProperty().get();
        if (edited != null && span.contains(edited.column(), edited.row())) {
            editor.interrupt();
        }
        CellRange touched = span.span(values.spans().at(Spans.cornerOf(span)));
        values.spans().set(span);
        view.restyled(touched);
        actions.follow(selection -> selection.admit(span));
        editor.followRecord();
    }

    /** Applies an open edit, as one that the user may go on with. */
    public void interruptEdit() {
        editor.interrupt();
    }

    /** Asks the provider again, and has the selection and an open edit follow their records. */
    public void refresh() {
        Threads.check(host.control());
        tracker.upheaval();
        content.refresh();
        if (!edits.isWriting()) {
            actions.followRecords();
            editor.followRecord();
        }
    }

    /** Takes note that the provider has more or fewer lines. Its data may not have changed yet. */
    public void countChanged() {
        content.refresh();
    }

    /** Gives up what belonged to the provider before. Selected records that the new one has too stay selected. */
    public void providerChanged() {
        places.moved(null);
        edits.forget();
        refresh();
    }

    private void prepare() {
        Threads.check(host.control());
        if (values.isTable()) {
            throw new TkException(
                    "a table's lines cannot be moved by number: change its items or columns, or call sortBy");
        }
        editor.interrupt();
    }

    private void moveCells(Renumbering change) {
        content.renumber(change);
        edits.renumber(change);
    }
}
