package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tkfx.core.undo.UndoStack;

/** A text's edits in groups for undo and redo, and the modified flag that follows them. */
public final class History {
    private static final long NO_VERSION = -1;

    private final UndoStack<List<Step>> groups = new UndoStack<>();
    private boolean enabled;
    private boolean autoSeparators = true;
    private boolean groupIsOpen;

    /** Whether the latest group holds the last change of the text, so that a handler's answer to that can join it. */
    private boolean amendable;

    private int groupDepth;
    private Kind lastKind = Kind.REPLACE;
    private long versions;
    private long version;
    private long savedVersion;

    private enum Kind {
        INSERT,
        DELETE,
        REPLACE
    }

    /** A replacement that takes the document to a version, and remembers the version that it came from. */
    record Step(int offset, Content removed, Content inserted, long fromVersion, long toVersion) {
        Step reversed() {
            return new Step(offset, inserted, removed, toVersion, fromVersion);
        }
    }

    History() {
        // As in Tk, a text keeps every group until it is told otherwise.
        groups.setLimit(0);
    }

    /** Turns recording on or off. */
    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    /** Sets whether a switch between inserting, deleting and replacing starts a new group. */
    public void setAutoSeparators(boolean autoSeparators) {
        this.autoSeparators = autoSeparators;
    }

    /** Sets how many groups are kept; 0 or less keeps all. */
    public void setLimit(int limit) {
        groups.setLimit(limit);
    }

    /** Ends the current group. */
    public void separate() {
        amendable = false;
        groupIsOpen = false;
    }

    /** Ends the current group if separators are automatic. */
    public void autoSeparate() {
        groupIsOpen &= !autoSeparators || groupDepth > 0;
    }

    /** Lets insertions join the last group, as typing does after it has replaced a selection. */
    public void continueAsInsertion() {
        lastKind = Kind.INSERT;
    }

    /** Runs edits as one group, or as part of the group that is being run already. */
    public void group(Runnable edits) {
        groupIsOpen &= groupDepth > 0;
        groupDepth++;
        try {
            edits.run();
        } finally {
            groupDepth--;
            groupIsOpen &= groupDepth > 0;
        }
    }

    /** Returns whether there is a group to undo. */
    public boolean canUndo() {
        return enabled && groups.canUndo();
    }

    /** Returns whether there is a group to redo. */
    public boolean canRedo() {
        return enabled && groups.canRedo();
    }

    /** Returns whether the text differs from when it was last called unmodified, as far as edits and undoing tell. */
    public boolean isModified() {
        return version != savedVersion;
    }

    /** Calls the text as it is now unmodified, or modified whatever is undone. */
    public void setModified(boolean modified) {
        savedVersion = modified ? NO_VERSION : version;
        autoSeparate();
    }

    /** Forgets all that could be undone or redone. */
    public void reset() {
        groups.clear();
        amendable = false;
        groupIsOpen = false;
    }

    /** An answer is undone with its edit. Apart, it would be given again at once, and undo would get no further. */
    void record(Edit edit, boolean isAnswer) {
        long previous = version;
        version = ++versions;
        if (!enabled) {
            // The recorded steps would no longer fit the text.
            reset();
            return;
        }
        if (!isAnswer || !amendable) {
            openGroupFor(kindOf(edit));
        }
        amendable = true;
        groups.nextUndo().add(new Step(edit.from(), edit.removed(), edit.inserted(), previous, version));
    }

    /** Counts the latest group as undone, and returns the steps that take it back. */
    List<Step> undo() {
        List<Step> steps = new ArrayList<>(groups.undo());
        Collections.reverse(steps);
        steps.replaceAll(Step::reversed);
        return arriveBy(steps);
    }

    /** Counts the group that was last undone as done again, and returns its steps. */
    List<Step> redo() {
        return arriveBy(groups.redo());
    }

    private void openGroupFor(Kind kind) {
        if (kind != lastKind) {
            autoSeparate();
        }
        lastKind = kind;
        if (!groupIsOpen) {
            groups.add(new ArrayList<>());
            groupIsOpen = true;
        }
    }

    private List<Step> arriveBy(List<Step> steps) {
        amendable = false;
        groupIsOpen = false;
        version = steps.get(steps.size() - 1).toVersion();
        return steps;
    }

    private static Kind kindOf(Edit edit) {
        if (edit.from() == edit.to()) {
            return Kind.INSERT;
        }
        return edit.inserted().length() == 0 ? Kind.DELETE : Kind.REPLACE;
    }
}
