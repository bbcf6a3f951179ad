package org.tkfx.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tkfx.core.grid.CellHistory;
import org.tkfx.core.value.CellIndex;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.internal.Callbacks;

/** The changes that the user makes to a grid's cells: each is asked for, can be undone, and is told of. */
final class GridEdits {
    final CellHistory history = new CellHistory();
    private final TixGrid grid;

    GridEdits(TixGrid grid) {
        this.grid = grid;
    }

    boolean isOpen() {
        return grid.isEditable() && !grid.isInert();
    }

    /** Asks whether a cell may be edited. */
    boolean allows(CellIndex cell) {
        if (cell.column() >= grid.columns.end() || cell.row() >= grid.rows.end() || !grid.content.isWritable(cell)) {
            return false;
        }
        EditNotifyEvent question = new EditNotifyEvent(cell);
        return Callbacks.fire(grid, question) && !question.isRejected();
    }

    /** Writes the texts that the program allows, as one step. */
    void offer(Map<CellIndex, String> texts) {
        Map<CellIndex, String> allowed = new LinkedHashMap<>();
        texts.forEach((cell, text) -> {
            if (!text.equals(grid.content.text(cell)) && allows(cell)) {
                allowed.put(cell, text);
            }
        });
        write(allowed);
    }

    /** Writes texts as one step. */
    void write(Map<CellIndex, String> texts) {
        List<CellHistory.Edit> step = texts.entrySet().stream()
                .map(entry -> new CellHistory.Edit(entry.getKey(), grid.content.text(entry.getKey()), entry.getValue()))
                .filter(edit -> !edit.before().equals(edit.after()))
                .toList();
        history.add(step);
        carryOut(step);
    }

    /** Carries out a step from the history, but for the cells that the program has changed since, and shows it. */
    void replay(Supplier<List<CellHistory.Edit>> source) {
        grid.editApply();
        List<CellHistory.Edit> step = source.get().stream()
                .filter(edit ->
                        edit.before().equals(grid.content.text(edit.cell())) && grid.content.isWritable(edit.cell()))
                .toList();
        carryOut(step);
        step.stream().findFirst().ifPresent(edit -> grid.actions.jumpTo(edit.cell()));
    }

    private void carryOut(List<CellHistory.Edit> step) {
        step.forEach(edit -> grid.content.write(edit.cell(), edit.after()));
        step.forEach(edit -> Callbacks.fire(grid, new EditDoneEvent(edit.cell(), edit.before(), edit.after())));
    }
}
