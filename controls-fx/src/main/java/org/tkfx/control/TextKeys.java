package org.tkfx.control;

import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.tkfx.core.text.History;
import org.tkfx.core.text.Motions;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Selections;

/** A text's keys and the names of its actions. */
final class TextKeys {
    private static final KeyTable KEYS = EditorKeys.table()
            .tk("previousLine", "Up", "Control-p")
            .tk("nextLine", "Down", "Control-n")
            .tk("previousParagraph", "Control-Up")
            .tk("nextParagraph", "Control-Down")
            .tk("previousPage", "Prior")
            .tk("nextPage", "Next")
            .tk("textStart", "Control-Home", "Meta-less", "Meta-Shift-less", "Meta-Shift-comma")
            .tk("textEnd", "Control-End", "Meta-greater", "Meta-Shift-greater", "Meta-Shift-period")
            .tk("selectPreviousLine", "Shift-Up")
            .tk("selectNextLine", "Shift-Down")
            .tk("selectPreviousParagraph", "Control-Shift-Up")
            .tk("selectNextParagraph", "Control-Shift-Down")
            .tk("selectPreviousPage", "Shift-Prior")
            .tk("selectNextPage", "Shift-Next")
            .tk("selectTextStart", "Control-Shift-Home")
            .tk("selectTextEnd", "Control-Shift-End")
            .tk("scrollPageDown", "Control-v")
            .tk("scrollPageLeft", "Control-Prior")
            .tk("scrollPageRight", "Control-Next")
            .tk("newline", "Return", "Shift-Return")
            .tk("tab", "Tab")
            .tk("focusNext", "Control-Tab")
            .tk("focusPrevious", "Control-Shift-Tab")
            .tk("openLine", "Control-o")
            .tk("pasteSelection", "Insert")
            .tk("deleteSelection", "Control-x")
            .tk("deletePreviousWord", "Meta-BackSpace", "Meta-Delete")
            .tk("undo", "Control-z")
            .tk("redo", "Control-Shift-z")
            .platform(KeyStroke.MAC, "textStart", "Meta-Up")
            .platform(KeyStroke.MAC, "textEnd", "Meta-Down")
            .platform(KeyStroke.MAC, "selectTextStart", "Meta-Shift-Up")
            .platform(KeyStroke.MAC, "selectTextEnd", "Meta-Shift-Down");

    private final TextBase text;
    private final TextActions actions;
    private final Motions motions;
    private final Keyboard keys;

    private TextKeys(TextBase text) {
        this.text = text;
        actions = text.actions;
        motions = actions.motions;
        keys = text.keyboard;
    }

    static void install(TextBase text) {
        text.keyboard.setDefaultKeys(KEYS);
        TextKeys installer = new TextKeys(text);
        installer.provideMovement();
        installer.provideSelection();
        installer.provideEditing();
    }

    private void provideMovement() {
        provideMotion("previousCharacter", motions::previousCharacter);
        provideMotion("nextCharacter", motions::nextCharacter);
        keys.provide("previousCharacter", () -> actions.step(false));
        keys.provide("nextCharacter", () -> actions.step(true));
        provideMotion("previousWord", motions::previousWord);
        provideMotion("nextWord", motions::nextWord);
        provideMotion("previousLine", caret -> actions.rowsAway(-1));
        provideMotion("nextLine", caret -> actions.rowsAway(1));
        provideMotion("previousParagraph", motions::previousParagraph);
        provideMotion("nextParagraph", motions::nextParagraph);
        provideMotion("previousPage", caret -> actions.pageAway(-1));
        provideMotion("nextPage", caret -> actions.pageAway(1));
        provideMotion(
                "lineStart",
                caret -> followsTk() ? text.document.rope().lineStart(caret) : text.geometry.displayLineStart(caret));
        provideMotion(
                "lineEnd",
                caret -> followsTk() ? text.document.rope().lineEnd(caret) : text.geometry.displayLineEnd(caret));
        provideMotion("textStart", caret -> 0);
        provideMotion("textEnd", caret -> motions.last());
        keys.provide("focusNext", () -> keys.passFocus(false));
        keys.provide("focusPrevious", () -> keys.passFocus(true));
        keys.provide("scrollPageDown", () -> text.yviewScroll(1, ScrollUnit.PAGES));
        keys.provide("scrollPageLeft", () -> text.xviewScroll(-1, ScrollUnit.PAGES));
        keys.provide("scrollPageRight", () -> text.xviewScroll(1, ScrollUnit.PAGES));
    }

    private void provideSelection() {
        keys.provide("setAnchor", actions::setAnchor);
        keys.provide("selectToCaret", actions::selectToCaret);
        keys.provide("selectAll", actions::selectAll);
        keys.provide("selectNone", actions::selectNone);
        keys.provide("copy", text::hasSelection, text::copy);
    }

    private void provideEditing() {
        History history = text.document.history();
        BooleanSupplier canRemove = () -> text.canEdit() && text.hasSelection();
        keys.provide("cut", canRemove, actions::cut);
        keys.provide("deleteSelection", canRemove, actions::deleteSelection);
        keys.provide("undo", () -> text.canEdit() && history.canUndo(), () -> actions.travel(true));
        keys.provide("redo", () -> text.canEdit() && history.canRedo(), () -> actions.travel(false));
        provideEdit("paste", actions::paste);
        provideEdit("pasteSelection", () -> actions.pasteAt(actions.caret(), Selections.exported()));
        provideEdit("newline", actions::newline);
        keys.provide("tab", () -> text.canEdit() && !keys.isPassingFocus(), () -> actions.type("\t"));
        provideEdit("openLine", actions::openLine);
        provideEdit("transpose", actions::transpose);
        provideEdit("delete", () -> actions.deleteSelectionOr(motions.nextCharacter(actions.caret())));
        provideEdit("backspace", () -> actions.deleteSelectionOr(motions.previousCharacter(actions.caret())));
        provideEdit("deleteNextCharacter", () -> actions.deleteTo(motions.nextCharacter(actions.caret())));
        provideEdit("deleteNextWord", () -> actions.deleteWord(motions.nextWord(actions.caret())));
        provideEdit("deletePreviousWord", () -> actions.deleteWord(motions.previousWord(actions.caret())));
        provideEdit("deleteToLineEnd", actions::deleteToLineEnd);
    }

    /** Provides an action that moves the caret, and its twin that takes the selection along. */
    private void provideMotion(String name, IntUnaryOperator target) {
        String selecting = "select" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        keys.provide(name, () -> actions.moveTo(target.applyAsInt(actions.caret())));
        keys.provide(selecting, () -> actions.extendTo(target.applyAsInt(actions.caret())));
    }

    private void provideEdit(String name, Runnable edit) {
        keys.provide(name, text::canEdit, edit);
    }

    private boolean followsTk() {
        return text.getKeyMap() == KeyMap.TK;
    }
}
