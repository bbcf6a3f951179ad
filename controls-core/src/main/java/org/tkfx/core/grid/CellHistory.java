package org.tkfx.core.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tkfx.core.undo.UndoStack;

/**
 * The user's edits of a grid, to be undone and redone. A step holds only what really happened.
 *
 * @param <P> what names a cell
 */
public final class CellHistory<P> {
    private final UndoStack<List<Edit<P>>> steps = new UndoStack<>();

    /** A change of one cell's text. */
    public record Edit<P>(P place, String before, String after) {}

    /** Adds edits that are undone together. */
    public void add(List<Edit<P>> step) {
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

    /** Takes the last step back. {@code carryOut} gets the edits to make, and returns those that it has made. */
    public void undo(UnaryOperator<List<Edit<P>>> carryOut) {
        if (canUndo()) {
            steps.undo(step -> unlessEmpty(reversed(carryOut.apply(reversed(step)))));
        }
    }

    /** Repeats the step that was last undone, likewise. */
    public void redo(UnaryOperator<List<Edit<P>>> carryOut) {
        if (canRedo()) {
            steps.redo(step -> unlessEmpty(carryOut.apply(step)));
        }
    }

    /** Forgets every step. */
    public void clear() {
        steps.clear();
    }

    /** Follows the cells to their new places, and forgets the edits of those that have none. */
    public void relocate(Function<P, Optional<P>> move) {
        steps.rewrite(step -> unlessEmpty(step.stream()
                .flatMap(edit ->
                        move.apply(edit.place).map(place -> new Edit<>(place, edit.before, edit.after)).stream())
                .toList()));
    }

    private List<Edit<P>> reversed(List<Edit<P>> step) {
        return step.stream()
                .map(edit -> new Edit<>(edit.place, edit.after, edit.before))
                .toList();
    }

    private Optional<List<Edit<P>>> unlessEmpty(List<Edit<P>> step) {
        return step.isEmpty() ? Optional.empty() : Optional.of(step);
    }
}
