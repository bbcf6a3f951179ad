package org.tkfx.core.undo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The steps that can be undone and redone. What a step is, and when two join, is the widget's to say.
 *
 * @param <S> a step
 */
public final class UndoStack<S> {
    private static final int USUAL_LIMIT = 1000;

    private final Deque<S> done = new ArrayDeque<>();
    private final Deque<S> undone = new ArrayDeque<>();
    private int limit = USUAL_LIMIT;

    /** Sets how many steps can be undone, and forgets the oldest beyond that. With 0 or less, all are kept. */
    public void setLimit(int limit) {
        this.limit = limit;
        trim();
    }

    /** Adds a step. What was undone can no longer be redone. */
    public void add(S step) {
        undone.clear();
        done.push(step);
        trim();
    }

    /** Puts a step in place of the latest, which it has joined. */
    public void replaceLatest(S joined) {
        done.pop();
        add(joined);
    }

    /** Returns whether there is a step to undo. */
    public boolean canUndo() {
        return !done.isEmpty();
    }

    /** Returns whether there is a step to redo. */
    public boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Returns the step that {@link #undo} would take back, which must exist. */
    public S nextUndo() {
        return done.element();
    }

    /** Returns the step that {@link #redo} would repeat, which must exist. */
    public S nextRedo() {
        return undone.element();
    }

    /** Counts the latest step as undone, and returns it. */
    public S undo() {
        undone.push(done.pop());
        return nextRedo();
    }

    /** Counts the step that was last undone as done again, and returns it. */
    public S redo() {
        done.push(undone.pop());
        return nextUndo();
    }

    /** Takes the latest step off, and counts as undone whatever {@code outcome} makes of it. */
    public void undo(Function<S, Optional<S>> outcome) {
        outcome.apply(done.pop()).ifPresent(undone::push);
    }

    /** Takes the step that was last undone off, and counts as done whatever {@code outcome} makes of it. */
    public void redo(Function<S, Optional<S>> outcome) {
        outcome.apply(undone.pop()).ifPresent(done::push);
    }

    /** Rewrites every step, done or undone, and forgets those of which nothing is left. */
    public void rewrite(Function<S, Optional<S>> change) {
        for (Deque<S> steps : List.of(done, undone)) {
            List<S> kept =
                    steps.stream().flatMap(step -> change.apply(step).stream()).toList();
            steps.clear();
            steps.addAll(kept);
        }
    }

    /** Forgets every step. */
    public void clear() {
        done.clear();
        undone.clear();
    }

    private void trim() {
        while (limit > 0 && done.size() > limit) {
            done.removeLast();
        }
    }
}
