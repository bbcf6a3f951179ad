package org.tkfx.core.entry;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.undo.UndoStack;

/** The user's edits, for undo and redo. A run of typing counts as one edit a word, and a run of deleting as one. */
public final class EditHistory {

    private final UndoStack<Edit> steps = new UndoStack<>();
    /** Whether the latest edit was a keystroke, which the next one may join. */
    private boolean open;

    /**
     * Adds an edit. One made by a single keystroke may join the one before, unless it starts a word and those count.
     */
    public void add(Edit edit, boolean keystroke, boolean byWords) {
        Edit joined = open && keystroke && !(byWords && startsWord(steps.nextUndo(), edit))
                ? join(steps.nextUndo(), edit)
                : null;
        if (joined != null) {
            steps.replaceLatest(joined);
        } else {
            steps.add(edit);
        }
        open = keystroke;
    }

    /** Returns whether there is an edit to take back. */
    public boolean canUndo() {
        return steps.canUndo();
    }

    /** Returns whether there is an edit to make again. */
    public boolean canRedo() {
        return steps.canRedo();
    }

    /** Returns the edit that would take the last one back. */
    public Edit nextUndo() {
        return steps.nextUndo().inverse();
    }

    /** Returns the edit that would be made again. */
    public Edit nextRedo() {
        return steps.nextRedo();
    }

    /** Notes that {@link #nextUndo} was applied. */
    public void undid() {
        steps.undo();
        open = false;
    }

    /** Notes that {@link #nextRedo} was applied. */
    public void redid() {
        steps.redo();
    }

    /** Forgets every edit. */
    public void clear() {
        steps.clear();
        open = false;
    }

    private static boolean startsWord(Edit first, Edit second) {
        return first.inserted().endsWith(" ") && !second.inserted().startsWith(" ");
    }

    private static @Nullable Edit join(Edit first, Edit second) {
        if (second.removed().isEmpty()) {

            boolean continues = !first.inserted().isEmpty() && second.start() == first.end();
            return continues ? new Edit(first.start(), first.removed(), first.inserted() + second.inserted()) : null;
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
