package org.tkfx.core.grid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tkfx.core.value.CellIndex;

/** The user's edits of a grid, to be undone and redone. They follow their cells when rows or columns move. */
public final class CellHistory {
    private static final int DEPTH = 1000;

    private final Deque<List<Edit>> undoable = new ArrayDeque<>();
    private final Deque<List<Edit>> redoable = new ArrayDeque<>();

    /** A change of one cell's text. */
    public record Edit(CellIndex cell, String before, String after) {}

    /** Adds edits that are undone together. */
    public void add(List<Edit> step) {
        if (!step.isEmpty()) {
            redoable.clear();
            undoable.push(step);
            if (undoable.size() > DEPTH) {
                undoable.removeLast();
            }
        }
    }

    /** Returns whether there is a step to undo. */
    public boolean canUndo() {
        return !undoable.isEmpty();
    }

    /** Returns whether there is a step to redo. */
    public boolean canRedo() {
        return !redoable.isEmpty();
    }

    /** Returns the edits that take the last step back, or none. */
    public List<Edit> undo() {
        return pass(undoable, redoable).stream()
                .map(edit -> new Edit(edit.cell, edit.after, edit.before))
                .toList();
    }

    /** Returns the edits of the step that was last undone, or none. */
    public List<Edit> redo() {
        return pass(redoable, undoable);
    }

    /** Forgets every step. */
    public void clear() {
        undoable.clear();
        redoable.clear();
    }

    /** Follows the cells to their new places, and forgets the edits of those that are dropped. */
    public void renumber(Renumbering change) {
        for (Deque<List<Edit>> steps : List.of(undoable, redoable)) {
            List<List<Edit>> moved = steps.stream()
                    .map(step -> renumbered(step, change))
                    .filter(step -> !step.isEmpty())
                    .toList();
            steps.clear();
            steps.addAll(moved);
        }
    }

    private static List<Edit> renumbered(List<Edit> step, Renumbering change) {
        return step.stream()
                .flatMap(edit -> change.apply(edit.cell).map(cell -> new Edit(cell, edit.before, edit.after)).stream())
                .toList();
    }

    private static List<Edit> pass(Deque<List<Edit>> from, Deque<List<Edit>> to) {
        if (from.isEmpty()) {
            return List.of();
        }
        to.push(from.pop());
        return to.element();
    }
}
