package org.tkfx.internal.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tkfx.core.grid.CellHistory;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.internal.Callbacks;

/**
 * The changes that the user makes to a grid's cells: the program may refuse each and hears of it, and it can be undone.
 */
public final class GridEdits {
    private final GridHost host;
    private final GridValues values;
    private final GridContent content;
    private final CellHistory history = new CellHistory();

    GridEdits(GridHost host, GridValues values, GridContent content) {
        this.host = host;
        this.values = values;
        this.content = content;
    }

    /** Returns whether there is a step to undo. */
    public boolean canUndo() {
        return history.canUndo();
    }

    /** Returns whether there is a step to redo. */
    public boolean canRedo() {
        return history.canRedo();
    }

    /** Forgets every step, since the cells now stand for other data. */
    public void forget() {
        history.clear();
    }

    /** Returns whether the user may edit at all now. */
    boolean isAllowed() {
        return host.isEditable() && !host.isInert();
    }

    /** Asks whether a cell may be edited. */
    boolean allows(CellIndex cell) {
        if (cell.column() >= values.count(GridAxis.COLUMN).end()
                || cell.row() >= values.count(GridAxis.ROW).end()
                || !content.isWritable(cell)) {
            return false;
        }
        EditNotifyEvent question = new EditNotifyEvent(cell);
        return Callbacks.fire(host.control(), question) && !question.isRejected();
    }

    /** Writes the texts that the program allows, as one step. */
    void offer(Map<CellIndex, String> texts) {
        Map<CellIndex, String> allowed = new LinkedHashMap<>();
        texts.forEach((cell, text) -> {
            if (!text.equals(values.text(cell)) && allows(cell)) {
                allowed.put(cell, text);
            }
        });
        write(allowed);
    }

    /** Writes texts as one step. */
    void write(Map<CellIndex, String> texts) {
        List<CellHistory.Edit> step = texts.entrySet().stream()
                .map(entry -> new CellHistory.Edit(entry.getKey(), values.text(entry.getKey()), entry.getValue()))
                .filter(edit -> !edit.before().equals(edit.after()))
                .toList();
        history.add(step);
        carryOut(step);
    }

    /** Takes the last step back, and returns the first cell that this has changed. */
    Optional<CellIndex> undo() {
        return replay(history.undo());
    }

    /** Repeats the step that was last undone, and returns the first cell that this has changed. */
    Optional<CellIndex> redo() {
        return replay(history.redo());
    }

    /** Has the steps follow their cells. */
    void renumber(Renumbering change) {
        history.renumber(change);
    }

    /** Carries out a step from the history, except in the cells that the program has changed since. */
    private Optional<CellIndex> replay(List<CellHistory.Edit> recorded) {
        List<CellHistory.Edit> step = recorded.stream()
                .filter(edit -> edit.before().equals(values.text(edit.cell())) && content.isWritable(edit.cell()))
                .toList();
        carryOut(step);
        return step.stream().findFirst().map(CellHistory.Edit::cell);
    }

    private void carryOut(List<CellHistory.Edit> step) {
        step.forEach(edit -> content.write(edit.cell(), edit.after()));
        step.forEach(
                edit -> Callbacks.fire(host.control(), new EditDoneEvent(edit.cell(), edit.before(), edit.after())));
    }
}
