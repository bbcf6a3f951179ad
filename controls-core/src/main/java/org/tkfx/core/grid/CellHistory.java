package org.tkfx.core.grid;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tkfx.core.undo.UndoStack;

/**
 * The user's edits of a grid. A step holds only what really happened, so to redo is to take back what undo has done.
 *
 * @param <S> the changes of one step
 */
public final class CellHistory<S> {
    private final UndoStack<S> steps = new UndoStack<>();
    private final Predicate<S> hasCells;

    /** Takes a step back. */
    public interface Reversal<S> {
        /** Returns the changes that this has made, or nothing if it is refused as a whole and the step stays. */
        Optional<S> takeBack(S step);
    }

    /** Creates a history that keeps a step for as long as it passes a test. */
    public CellHistory(Predicate<S> hasCells) {
        this.hasCells = hasCells;
    }

    /** Adds changes that are undone together. */
    public void add(S step) {
        Optional.of(step).filter(hasCells).ifPresent(steps::add);
    }

    /** Returns whether there is a step to undo. */
    public boolean canUndo() {
        return steps.canUndo();
    }

    /** Returns whether there is a step to redo. */
    public boolean canRedo() {
        return steps.canRedo();
    }

    /** Takes the last step back. */
    public void undo(Reversal<S> reversal) {
        if (canUndo()) {
            travel(steps::undo, reversal, steps::redo);
        }
    }

    /** Repeats the step that was last undone. */
    public void redo(Reversal<S> reversal) {
        if (canRedo()) {
            travel(steps::redo, reversal, steps::undo);
        }
    }

    /** Forgets every step. */
    public void clear() {
        steps.clear();
    }

    /** Forgets the steps whose cells have all gone. */
    public void prune() {
        steps.rewrite(step -> Optional.of(step).filter(hasCells));
    }

    private void travel(Consumer<Function<S, Optional<S>>> move, Reversal<S> reversal, Runnable moveBack) {
        boolean[] refused = {false};
        move.accept(step -> {
            Optional<S> made = reversal.takeBack(step);
            refused[0] = made.isEmpty();
            return refused[0] ? Optional.of(step) : made.filter(hasCells);
        });
        if (refused[0]) {
            moveBack.run();
        }
    }
}
