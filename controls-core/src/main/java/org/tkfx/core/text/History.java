package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.undo.UndoStack;

/** A text's edits in groups for undo and redo, and the modified flag that follows them. */
public final class History {
    private static final long NO_VERSION = -1;

    private final UndoStack<List<Step>> groups = new UndoStack<>();
    private boolean enabled;
    private boolean autoSeparators = true;
    private boolean keepsTags;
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

    /**
     * A replacement that takes the document to a version, and remembers the version that it came from.
     *
     * @param removedTags the tags of what was removed, if those are kept
     */
    record Step(
            int offset,
            Content removed,
            @Nullable Tagging removedTags,
            Content inserted,
            long fromVersion,
            long toVersion) {
        /** Returns a step that changes nothing, but leaves the caret at an offset. */
        static Step ofCaret(int offset, long version) {
            return new Step(offset, Content.NONE, null, Content.NONE, version, version);
        }
    }

    /** Takes a step back, and returns the tags of what that has removed, if those are kept. */
    interface Reverser {
        @Nullable
        Tagging reverse(Step step);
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

    /** Sets whether text that comes back has the tags that it had. */
    public void setKeepsTags(boolean keepsTags) {
        this.keepsTags = keepsTags;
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
        resume(false, edits);
    }

    /** Runs edits as a group, which goes on from the latest one if it may and nothing has ended that for good. */
    void resume(boolean mayJoin, Runnable edits) {
        groupIsOpen = (groupIsOpen && groupDepth > 0) || (mayJoin && amendable);
        try {
            together(edits);
        } finally {
            groupIsOpen &= groupDepth > 0;
        }
    }

    /**
     * Runs edits with no automatic separator among them. Unlike a group, they join what comes before and after. Undo
     * and redo put the caret where it was before and after them.
     */
    public void keepingCaret(IntSupplier caret, Runnable edits) {
        Step first = Step.ofCaret(caret.getAsInt(), version);
        long older = versions;
        together(edits);
        if (versions > older && groups.canUndo()) {
            List<Step> group = groups.nextUndo();
            int own = group.size();
            while (own > 0 && group.get(own - 1).toVersion > older) {
                own--;
            }
            group.add(own, first);
            group.add(Step.ofCaret(caret.getAsInt(), version));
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
    void record(Edit edit, @Nullable Tagging removedTags, boolean isAnswer) {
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
        groups.nextUndo().add(new Step(edit.from(), edit.removed(), removedTags, edit.inserted(), previous, version));
    }

    /** Takes the latest group back. */
    void undo(Reverser reverser) {
        groups.undo(group -> Optional.of(reverse(group, reverser)));
    }

    /** Takes the last undoing back. */
    void redo(Reverser reverser) {
        groups.redo(group -> Optional.of(reverse(group, reverser)));
    }

    boolean keepsTags() {
        return enabled && keepsTags;
    }

    private void together(Runnable edits) {
        groupDepth++;
        try {
            edits.run();
        } finally {
            groupDepth--;
        }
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

    /** Returns the steps by which a group was taken back, which are a group to take back in turn. */
    private List<Step> reverse(List<Step> group, Reverser reverser) {
        amendable = false;
        groupIsOpen = false;
        List<Step> taken = new ArrayList<>(group.size());
        for (int i = group.size() - 1; i >= 0; i--) {
            Step step = group.get(i);
            taken.add(new Step(
                    step.offset,
                    step.inserted,
                    reverser.reverse(step),
                    step.removed,
                    step.toVersion,
                    step.fromVersion));
            version = step.fromVersion;
        }
        return taken;
    }

    private static Kind kindOf(Edit edit) {
        if (edit.from() == edit.to()) {
            return Kind.INSERT;
        }
        return edit.inserted().length() == 0 ? Kind.DELETE : Kind.REPLACE;
    }
}
