package org.tkfx.control;

import java.util.function.BooleanSupplier;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;

/** An entry's keys and the names of its actions. */
final class EntryKeys {
    private static final KeyTable KEYS = EditorKeys.table()
            .tk("submit", "Return")
            .platform("lineStart", "Up", "Shortcut-Home")
            .platform("lineEnd", "Down", "Shortcut-End")
            .platform("selectLineStart", "Shift-Up", "Shortcut-Shift-Home")
            .platform("selectLineEnd", "Shift-Down", "Shortcut-Shift-End");

    private EntryKeys() {}

    static void install(EntryBase entry, EntryActions actions) {
        Keyboard keys = entry.keyboard;
        keys.setDefaultKeys(KEYS);
        provideMovement(keys, entry, actions);
        provideEditing(keys, entry, actions);
    }

    private static void provideMovement(Keyboard keys, EntryBase entry, EntryActions actions) {
        keys.provide("previousCharacter", () -> actions.step(false));
        keys.provide("nextCharacter", () -> actions.step(true));
        keys.provide("previousWord", () -> actions.moveTo(actions.previousWord()));
        keys.provide("nextWord", () -> actions.moveTo(actions.nextWord()));
        keys.provide("lineStart", () -> actions.moveTo(0));
        keys.provide("lineEnd", () -> actions.moveTo(actions.end()));
        keys.provide("selectPreviousCharacter", () -> actions.extendTo(actions.previousCharacter()));
        keys.provide("selectNextCharacter", () -> actions.extendTo(actions.nextCharacter()));
        keys.provide("selectPreviousWord", () -> actions.extendTo(actions.previousWord()));
        keys.provide("selectNextWord", () -> actions.extendTo(actions.nextWord()));
        keys.provide("selectLineStart", () -> actions.extendTo(0));
        keys.provide("selectLineEnd", () -> actions.extendTo(actions.end()));
        keys.provide("setAnchor", () -> entry.selectionFrom(entry.getCaretPosition()));
        keys.provide("selectToCaret", () -> actions.adjustTo(entry.getCaretPosition()));
        keys.provide("selectAll", actions::selectAll);
        keys.provide("selectNone", entry::selectionClear);
    }

    private static void provideEditing(Keyboard keys, EntryBase entry, EntryActions actions) {
        BooleanSupplier canRemove = () -> entry.canEdit() && entry.hasSelection();
        keys.provide("copy", entry::hasSelection, entry::copy);
        keys.provide("cut", canRemove, actions::cut);
        keys.provide("paste", entry::acceptsPaste, actions::paste);
        keys.provide("undo", actions::canUndo, actions::undo);
        keys.provide("redo", actions::canRedo, actions::redo);
        keys.provide("deleteSelection", canRemove, actions::deleteSelection);
        keys.provide("delete", () -> actions.deleteSelectionOr(actions.nextCharacter()));
        keys.provide("backspace", () -> actions.deleteSelectionOr(actions.previousCharacter()));
        keys.provide("deleteNextCharacter", () -> actions.deleteTo(actions.nextCharacter()));
        keys.provide("deleteNextWord", actions::deleteNextWord);
        keys.provide("deletePreviousWord", () -> actions.deleteSelectionOr(actions.previousWord()));
        keys.provide("deleteToLineEnd", () -> actions.deleteTo(actions.end()));
        keys.provide("transpose", actions::transpose);
        keys.provideOptional("submit", actions::submit);
    }
}
