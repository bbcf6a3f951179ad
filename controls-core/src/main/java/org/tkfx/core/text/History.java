package org.tkfx.core.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The undo and redo stacks, and the modified flag that follows them. */
public final class History {
    private static final long NO_VERSION = -1;

    private final Deque<List<Step>> done = new ArrayDeque<>();
    private final Deque<List<Step>> undone = new ArrayDeque<>();
    private boolean enabled;
    private boolean autoSeparators = true;
    private int limit;
    private boolean groupIsOpen;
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

    History() {}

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
        this.limit = limit;
        trim();
    }

    /** Ends the current group. */
    public void separate() {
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
        return enabled && !done.isEmpty();
    }

    /** Returns whether there is a group to redo. */
    public boolean canRedo() {
        return enabled && !undone.isEmpty();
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

    /** Forgets both stacks. */
    public void reset() {
        done.clear();
        undone.clear();
        groupIsOpen = false;
    }

    void record(Edit edit) {
        long previous = version;
        version = ++versions;
        if (!enabled) {
            // The steps on the stacks would no longer fit the text.
            reset();
            return;
        }
        Kind kind = kindOf(edit);
        if (kind != lastKind) {
            autoSeparate();
        }
        lastKind = kind;
        if (!groupIsOpen) {
            done.addLast(new ArrayList<>());
            groupIsOpen = true;
            trim();
        }
        done.getLast().add(new Step(edit.from(), edit.removed(), edit.inserted(), previous, version));
        undone.clear();
    }

    /** Moves a group from one stack to the other, and returns the steps that carry that out. */
    List<Step> travel(boolean back) {
        List<Step> group = (back ? done : undone).removeLast();
        (back ? undone : done).addLast(group);
        groupIsOpen = false;
        List<Step> steps = new ArrayList<>(group);
        if (back) {
            Collections.reverse(steps);
            steps.replaceAll(Step::reversed);
        }
        version = steps.get(steps.size() - 1).toVersion();
        return steps;
    }

    private static Kind kindOf(Edit edit) {
        if (edit.from() == edit.to()) {
            return Kind.INSERT;
        }
        return edit.inserted().length() == 0 ? Kind.DELETE : Kind.REPLACE;
    }

    private void trim() {
        while (limit > 0 && done.size() > limit) {
            done.removeFirst();
        }
    }
}
