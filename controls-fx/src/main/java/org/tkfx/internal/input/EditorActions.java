package org.tkfx.internal.input;

import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.control.IndexRange;
import org.tkfx.core.chars.Words;

/**
 * What the user can do in any editor, whichever key, button or menu asks for it. Places are offsets in the text. An
 * edit does nothing while the user may not edit.
 */
public abstract class EditorActions {
    private final EditorHost host;
    private final Keyboard keys;

    /** Creates the actions of an editor. */
    protected EditorActions(EditorHost host, Keyboard keys) {
        this.host = host;
        this.keys = keys;
    }

    /** Returns where the caret is. */
    public abstract int caret();

    /** Returns the range from the first selected character to the last. */
    public abstract Optional<IndexRange> selected();

    /** Returns whether these characters stand at an offset. */
    protected abstract boolean holds(int offset, String text);

    /** Returns where a motion leads from the caret. */
    protected abstract int target(Motion motion);

    /** Returns how far BackSpace deletes from the caret. */
    protected abstract int backspaceTarget();

    /** Returns whether the caret's paragraph runs from right to left. */
    protected abstract boolean runsRightToLeft();

    /** Selects from the anchor to the caret, and brings the caret into view. */
    public abstract void select(int anchor, int caret);

    /** Moves the caret, and takes the selection along. */
    public abstract void extendTo(int offset);

    /** Puts the selection's fixed end at the caret. */
    protected abstract void setAnchor();

    /** Makes the selection reach to the caret. */
    protected abstract void selectToCaret();

    /** Selects everything. */
    public abstract void selectAll();

    /** Selects nothing. */
    public abstract void selectNone();

    /** Enters text at the caret. It replaces the selection, as one edit, if the caret touches that. */
    public abstract void type(String text);

    /** Moves the selection to the clipboard. */
    public abstract void cut();

    /** Enters the clipboard's text. */
    public abstract void paste();

    /** Enters text from a drop or the shared selection, and returns whether it was taken. */
    protected abstract boolean pasteAt(int offset, String text);

    /** Deletes what is selected. */
    protected abstract void deleteSelection();

    /** Deletes between the caret and an offset. */
    protected abstract void deleteTo(int offset);

    /** Deletes from the caret to the end of its line. */
    protected abstract void deleteToLineEnd();

    /** Swaps the two characters after the caret, or near the end of the line its last two. */
    protected abstract void transpose();

    /** Returns whether the user can take an edit back now. */
    public abstract boolean canUndo();

    /** Returns whether the user can make an undone edit again now. */
    public abstract boolean canRedo();

    /** Takes the last edit back. */
    public abstract void undo();

    /** Makes the last undone edit again. */
    public abstract void redo();

    /** Scrolls the caret into view, and has the content drawn again. */
    public abstract void revealCaret();

    /** Returns the caret's box in the control's coordinates. */
    protected abstract Bounds caretBounds();

    /** Carries an action out at each caret, in an editor that can have several. */
    protected void atEachCaret(Runnable action) {
        action.run();
    }

    /** Returns whether text may come from the clipboard, the shared selection or a drop. */
    protected boolean canPaste() {
        return host.canEdit();
    }

    /** Returns whether the selection can be moved to the clipboard. */
    protected boolean canCut() {
        return canDeleteSelection();
    }

    /** Returns whether the keys that delete are used up here. If not, they travel on to the control's parents. */
    protected boolean takesEditKeys() {
        return host.canEdit();
    }

    /** Deletes up to a word's far edge. The platform's way is to take the selection instead, if there is one. */
    protected void deleteWord(Motion toEdge) {
        if (followsTk()) {
            deleteTo(target(toEdge));
        } else {
            deleteSelectionOr(target(toEdge));
        }
    }

    /** Returns whether any character is selected. */
    public final boolean hasSelection() {
        return selected().isPresent();
    }

    /** Moves the caret and the anchor, and selects nothing. */
    public final void moveTo(int offset) {
        select(offset, offset);
    }

    /** Puts the selection on the clipboard. */
    public abstract void copy();

    /** Returns the range that typed text replaces: the selection if the caret touches that, and otherwise nothing. */
    protected final IndexRange typedOver() {
        return selected()
                .filter(range -> range.getStart() <= caret() && caret() <= range.getEnd())
                .orElse(new IndexRange(caret(), caret()));
    }

    /** Deletes the selection or, if there is none, from the caret to an offset. */
    protected void deleteSelectionOr(int offset) {
        if (hasSelection()) {
            deleteSelection();
        } else {
            deleteTo(offset);
        }
    }

    /** Returns whether the editor acts as Tk's does, where the platform's differ. */
    protected final boolean followsTk() {
        return keys.followsTk();
    }

    /** Moves the caret. On the platform, a step by a character first stops at the edge of a selection. */
    final void move(Motion motion) {
        IndexRange selection = followsTk() ? null : selected().orElse(null);
        if (selection != null && motion == Motion.PREVIOUS_CHARACTER) {
            moveTo(selection.getStart());
        } else if (selection != null && motion == Motion.NEXT_CHARACTER) {
            moveTo(selection.getEnd());
        } else {
            moveTo(target(motion));
        }
    }

    /** Moves the caret, and takes the selection along. */
    final void extend(Motion motion) {
        if (motion == Motion.LINE_START || motion == Motion.LINE_END) {
            extendToEdge(target(motion));
        } else {
            extendTo(target(motion));
        }
    }

    /** Takes the selection to an end of a line or the text. On a Mac it grows there, and keeps what it has. */
    public final void extendToEdge(int offset) {
        IndexRange selection = follows(OperatingSystem.MAC) ? selected().orElse(null) : null;
        if (selection == null) {
            extendTo(offset);
        } else {
            select(offset <= selection.getStart() ? selection.getEnd() : selection.getStart(), offset);
        }
    }

    /** Returns whether the editor has the platform's keys, and the platform is this one. */
    protected final boolean follows(OperatingSystem system) {
        return !followsTk() && system.isCurrent();
    }

    /** Returns where the key for the next word leads: on Windows to its start, and elsewhere to its end. */
    protected static int nextWord(CharSequence text, int offset) {
        return OperatingSystem.WINDOWS.isCurrent() ? Words.endWithBlanks(text, offset) : Words.nextEnd(text, offset);
    }

    /** Returns where a word ends for a double click, which on Windows takes the blanks after it too. */
    public final int clickedWordEnd(CharSequence text, int offset) {
        return follows(OperatingSystem.WINDOWS) && Words.isWordAt(text, offset)
                ? Words.endWithBlanks(text, offset)
                : Words.end(text, offset);
    }

    /** Returns whether there is a selection that the user may delete. */
    final boolean canDeleteSelection() {
        return host.canEdit() && hasSelection();
    }

    /** The ways in which the caret moves in every editor. */
    public enum Motion {
        PREVIOUS_CHARACTER("previousCharacter"),
        NEXT_CHARACTER("nextCharacter"),
        PREVIOUS_WORD("previousWord"),
        NEXT_WORD("nextWord"),
        LINE_START("lineStart"),
        LINE_END("lineEnd");

        final String action;

        Motion(String action) {
            this.action = action;
        }
    }
}
