package org.tkfx.internal.grid;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Threads;

/** The commands that work on many cells. An open edit is applied first, so that it reaches the cell that it was for. */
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
    private final GridClipboard clipboard;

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
            GridClipboard clipboard) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.content = content;
        this.tracker = tracker;
        this.places = places;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.clipboard = clipboard;
    }

    /** Returns the selection as tab-separated text, and leaves an open edit alone. */
    public String selectedText() {
        return clipboard.selectedText();
    }

    /** Puts the selection, or with none the anchor's cell, on the clipboard. */
    public void copy() {
        editor.apply();
        clipboard.copy();
    }

    /** Copies, and then empties the cells that may be edited. */
    public void cut() {
        copy();
        if (edits.isAllowed()) {
            clipboard.clear();
        }
    }

    /** Pastes into the cells that may be edited. */
    public void paste() {
        editor.apply();
        if (edits.isAllowed()) {
            clipboard.paste();
        }
    }

    /** Takes the user's last change back, and goes there. */
    public void undo() {
        editor.apply();
        edits.undo().ifPresent(actions::jumpTo);
    }

    /** Repeats what was last undone, and goes there. */
    public void redo() {
        editor.apply();
        edits.redo().ifPresent(actions::jumpTo);
    }

    /** Sorts lines by Tix's options. */
    public void sort(GridAxis axis, int from, int to, @Nullable Object... switchesAndValues) {
        rearrange(() -> GridSort.plan(values, axis, from, to, switchesAndValues));
    }

    /** Moves lines, and the selection with them unless what it shows is a provider's. */
    public void rearrange(Supplier<Renumbering> plan) {
        Renumbering change = renumber(plan);
        if (!values.hasProvider()) {
            actions.follow(selection -> selection.renumber(change));
        }
    }

    /** Moves or drops lines. The plan is made once the open edit is in its cell, since a sort must see it. */
    public Renumbering renumber(Supplier<Renumbering> plan) {
        Threads.check(host.control());
        editor.interrupt();
        Renumbering change = plan.get();
        content.renumber(change);
        edits.renumber(change);
        return change;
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

    /** Removes or inserts lines. The view, the selection and a fixed count follow. */
    public void splice(GridAxis axis, int at, int removed, int added) {
        int room = CellIndex.MAX
                + 1
                - Math.max(
                        CellIndex.check(axis, at),
                        added == 0 ? 0 : values.count(axis).used());
        if (removed + added < 0 || removed + added > room) {
            throw TkException.bad("count", removed + added, "from 0 to " + room);
        }
        renumber(() -> Renumbering.splice(axis, at, removed, added));
        view.lines(axis).scroller.splice(at, removed, added);
        // With a provider, the count is that of the program's data.
        if (!values.hasProvider()) {
            values.count(axis).spliced(at, removed, added);
        }
        actions.follow(selection -> selection.splice(axis, at, removed, added));
    }

    /** Empties the selected cells that may be edited, and leaves an open edit alone. */
    void clear() {
        clipboard.clear();
    }
}
