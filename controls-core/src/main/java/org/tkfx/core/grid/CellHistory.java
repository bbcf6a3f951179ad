package org.tkfx.core.grid;

import java.util.List;
import java.util.Optional;
import org.tkfx.core.undo.UndoStack;
import org.tkfx.core.value.CellIndex;

/** The user's edits of a grid, to be undone and redone. They follow their cells when rows or columns move. */
public final class CellHistory {

    private final UndoStack<List<Edit>> steps = new UndoStack<>();

    /** A change of one cell's text. */
    public record Edit(CellIndex cell, String before, String after) {}

    /** Adds edits that are undone together. */
    public void add(List<Edit> step) {
        if (!step.isEmpty()) {
            steps.add(step);
        }
    }

    /** Returns whether there is a step to undo. */
    public boolean canUndo() {
        return steps.canUndo();
    }

    /** Returns whether there is a step to redo. */
    public boolean canRedo() {
        return steps.canRedo();
    }

    /** Returns the edits that take the last step back, or none. */
    public List<Edit> undo() {
        return canUndo()
                ? steps.undo().stream()
                        .map(edit -> new Edit(edit.cell, edit.after, edit.before))
                        .toList()
                : List.of();
    }

    /** Returns the edits of the step that was last undone, or none. */
    public List<Edit> redo() {
        return canRedo() ? steps.redo() : List.of();
    }

    /** Forgets every step. */
    public void clear() {
        steps.clear();
    }

    /** Follows the cells to their new places, and forgets the edits of those that are dropped. */
    public void renumber(Renumbering change) {
        steps.rewrite(step -> Optional.of(renumbered(step, change)).filter(edits -> !edits.isEmpty()));
    }

    private static List<Edit> renumbered(List<Edit> step, Renumbering change) {
        return step.stream()
                .flatMap(edit -> change.apply(edit.cell).map(cell -> new Edit(cell, edit.before, edit.after)).stream())
                .toList();
    }
}
