package org.tkfx.core.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tkfx.core.undo.UndoStack;

/**
 * The user's edits of a grid, to be undone and redone. A step holds only what really happened.
 *
 * @param <P> what names a cell
 */
public final class CellHistory<P> {
    private final UndoStack<List<Edit<P>>> steps = new UndoStack<>();

    /** A change of one cell. */
    public record Edit<P>(P place, CellContent before, CellContent after) {}

    /** Makes the edits of a step. */
    public interface Replay<P> {
        /** Returns the edits that it has made, or nothing if the step is refused as a whole and stays where it is. */
        Optional<List<Edit<P>>> carryOut(List<Edit<P>> step);
    }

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

    /** Takes the last step back. */
    public void undo(Replay<P> replay) {
        if (canUndo()) {
            travel(steps::undo, step -> replay.carryOut(reversed(step)).map(this::reversed), steps::redo);
        }
    }

    /** Repeats the step that was last undone. */
    public void redo(Replay<P> replay) {
        if (canRedo()) {
            travel(steps::redo, replay, steps::undo);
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

    private void travel(
            Consumer<Function<List<Edit<P>>, Optional<List<Edit<P>>>>> move, Replay<P> replay, Runnable moveBack) {
        boolean[] refused = {false};
        move.accept(step -> {
            Optional<List<Edit<P>>> made = replay.carryOut(step);
            refused[0] = made.isEmpty();
            return unlessEmpty(made.orElse(step));
        });
        if (refused[0]) {
            moveBack.run();
        }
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
