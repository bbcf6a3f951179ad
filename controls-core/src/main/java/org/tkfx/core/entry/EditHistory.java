package org.tkfx.core.entry;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The user's edits, for undo and redo. A run of typing counts as one edit a word, and a run of deleting as one. */
public final class EditHistory {
    private static final int DEPTH = 1000;

    private final Deque<Edit> done = new ArrayDeque<>();
    private final Deque<Edit> undone = new ArrayDeque<>();
    private boolean open;

    /** Adds an edit; one made by a single keystroke may join the one before. */
    public void add(Edit edit, boolean keystroke) {
        undone.clear();
        Edit joined = open && keystroke ? join(done.getFirst(), edit) : null;
        if (joined != null) {
            done.pop();
        }
        done.push(joined != null ? joined : edit);
        open = keystroke;
        if (done.size() > DEPTH) {
            done.removeLast();
        }
    }

    /** Returns whether there is an edit to take back. */
    public boolean canUndo() {
        return !done.isEmpty();
    }

    /** Returns whether there is an edit to make again. */
    public boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Returns the edit that would take the last one back. */
    public Edit nextUndo() {
        return done.getFirst().inverse();
    }

    /** Returns the edit that would be made again. */
    public Edit nextRedo() {
        return undone.getFirst();
    }

    /** Notes that {@link #nextUndo} was applied. */
    public void undid() {
        undone.push(done.pop());
        open = false;
    }

    /** Notes that {@link #nextRedo} was applied. */
    public void redid() {
        done.push(undone.pop());
    }

    /** Forgets every edit. */
    public void clear() {
        done.clear();
        undone.clear();
        open = false;
    }

    private static @Nullable Edit join(Edit first, Edit second) {
        if (second.removed().isEmpty()) {
            boolean startsWord =
                    first.inserted().endsWith(" ") && !second.inserted().startsWith(" ");
            boolean continues = !first.inserted().isEmpty() && second.start() == first.end();
            return continues && !startsWord
                    ? new Edit(first.start(), first.removed(), first.inserted() + second.inserted())
                    : null;
        }
        if (!first.inserted().isEmpty() || !second.inserted().isEmpty()) {
            return null;
        }
        if (second.start() == first.start()) {
            return new Edit(first.start(), first.removed() + second.removed(), "");
        }
        boolean backspace = second.start() + second.removed().length() == first.start();
        return backspace ? new Edit(second.start(), second.removed() + first.removed(), "") : null;
    }
}
