package org.tkfx.control;

import java.util.regex.Pattern;
import javafx.event.ActionEvent;
import org.tkfx.control.EntryContent.Origin;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.chars.Words;
import org.tkfx.core.entry.Edit;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.input.Selections;

/** What the user can do to an entry, whichever key, button or menu asks for it. */
final class EntryActions {
    private static final Pattern TRAILING_BREAK = Pattern.compile("\\R\\z");
    private static final Pattern BREAK = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");

    private final EntryBase entry;
    private final EntryModel model;

    EntryActions(EntryBase entry) {
        this.entry = entry;
        this.model = entry.model;
    }

    int previousCharacter() {
        return Graphemes.previous(model.text(), model.caret());
    }

    int nextCharacter() {
        return Graphemes.next(model.text(), model.caret());
    }

    // A masked text is one word, so that moving through it gives nothing away.

    int previousWord() {
        return entry.isMasked() ? 0 : Words.previousStart(model.text(), model.caret());
    }

    int nextWord() {
        return entry.isMasked() ? end() : Words.nextEnd(model.text(), model.caret());
    }

    int wordStart(int index) {
        return entry.isMasked() ? 0 : Words.start(model.text(), index);
    }

    int wordEnd(int index) {
        return entry.isMasked() ? end() : Words.end(model.text(), index);
    }

    int end() {
        return model.text().length();
    }

    /** Moves the caret and the anchor, and selects nothing. */
    void moveTo(int index) {
        select(index, index);
    }

    /** Steps by a character. The platform's way is to stop at the edge of a selection first. */
    void step(boolean forward) {
        if (model.hasSelectedText() && !followsTk()) {
            moveTo(forward ? model.selectionEnd() : model.selectionStart());
        } else {
            moveTo(forward ? nextCharacter() : previousCharacter());
        }
    }

    /** Moves the caret and takes the selection along: in Tk its nearer end, on the platform the end at the caret. */
    void extendTo(int index) {
        if (!model.hasSelectedText()) {
            select(model.caret(), index);
        } else if (followsTk()) {
            adjustTo(index);
        } else {
            select(model.caret() <= model.selectionStart() ? model.selectionEnd() : model.selectionStart(), index);
        }
    }

    /** Moves the caret, and the nearer end of the selection with it. */
    void adjustTo(int index) {
        model.adjustSelection(index);
        select(model.anchor(), index);
    }

    /** Selects from the anchor to the caret, and brings the caret into view. */
    void select(int anchor, int caret) {
        entry.select(() -> {
            model.setAnchor(anchor);
            model.setCaret(caret);
            model.select(Math.min(anchor, caret), Math.max(anchor, caret));
            entry.revealCaret();
        });
    }

    void selectAll() {
        select(0, end());
    }

    void type(String text) {
        enter(text, Origin.KEYSTROKE);
    }

    void paste() {
        String text = oneLine(Selections.clipboard());
        if (entry.acceptsPaste() && !text.isEmpty()) {
            if (followsTk()) {
                replace(model.caret(), model.caret(), text);
            } else {
                enter(text, Origin.USER);
            }
        }
    }

    /** Enters text from a drop or the shared selection. */
    void pasteAt(int index, String text) {
        if (entry.acceptsPaste()) {
            replace(index, index, text);
        }
    }

    void cut() {
        if (entry.canEdit()) {
            entry.copy();
            deleteSelection();
        }
    }

    void deleteSelection() {
        if (model.hasSelectedText()) {
            replace(model.selectionStart(), model.selectionEnd(), "");
        }
    }

    /** Deletes the selection, or if there is none, from the caret to a position. */
    void deleteSelectionOr(int index) {
        if (model.hasSelectedText()) {
            deleteSelection();
        } else {
            deleteTo(index);
        }
    }

    /** The platform's way is to delete the selection instead, if there is one. */
    void deleteNextWord() {
        if (followsTk()) {
            deleteTo(nextWord());
        } else {
            deleteSelectionOr(nextWord());
        }
    }

    void deleteTo(int index) {
        edit(Math.min(model.caret(), index), Math.max(model.caret(), index), "", Origin.KEYSTROKE);
    }

    /** Swaps the two characters after the caret, or near the end the last two. */
    void transpose() {
        String text = model.text();
        int to = Graphemes.next(text, nextCharacter());
        int middle = Graphemes.previous(text, to);
        int from = Graphemes.previous(text, middle);
        if (from < middle) {
            edit(from, to, text.substring(middle, to) + text.substring(from, middle), Origin.USER);
        }
    }

    boolean canUndo() {
        return entry.canEdit() && entry.content.history.canUndo();
    }

    boolean canRedo() {
        return entry.canEdit() && entry.content.history.canRedo();
    }

    void undo() {
        if (canUndo()) {
            entry.content.edit(entry.content.history.nextUndo(), Origin.UNDO);
        }
    }

    void redo() {
        if (canRedo()) {
            entry.content.edit(entry.content.history.nextRedo(), Origin.REDO);
        }
    }

    /** Fires the action event, and returns whether anything took it; if not, Enter is the default button's. */
    boolean submit() {
        if (entry.isInert()) {
            return false;
        }
        Callbacks.fire(entry, new ActionEvent(entry, entry));
        return entry.getOnAction() != null;
    }

    void replace(int from, int to, String text) {
        edit(from, to, oneLine(text), Origin.USER);
    }

    /** Enters text at the caret. It replaces the selection, as one edit, if the caret touches that. */
    private void enter(String text, Origin origin) {
        int caret = model.caret();
        boolean replaces = model.hasSelectedText() && caret >= model.selectionStart() && caret <= model.selectionEnd();
        edit(replaces ? model.selectionStart() : caret, replaces ? model.selectionEnd() : caret, text, origin);
    }

    private void edit(int from, int to, String text, Origin origin) {
        if (entry.canEdit()) {
            entry.content.edit(Edit.of(model.text(), from, to, text), origin);
        }
    }

    private boolean followsTk() {
        return entry.getKeyMap() == KeyMap.TK;
    }

    private static String oneLine(String text) {
        String joined =
                BREAK.matcher(TRAILING_BREAK.matcher(text).replaceFirst("")).replaceAll(" ");
        return CONTROL.matcher(joined).replaceAll("");
    }
}
