package org.tkfx.internal.input;

import java.util.function.BooleanSupplier;
import org.tkfx.internal.input.EditorActions.Motion;

/** The keys and the named actions that the entry and the text have in common. */
public final class EditorKeys {
    private EditorKeys() {}

    /** Returns a new table, to which an editor adds its own keys. */
    public static KeyTable table() {
        boolean mac = KeyStroke.MAC;
        return new KeyTable()
                .tk("previousCharacter", "Left", "Control-b")
                .tk("nextCharacter", "Right", "Control-f")
                .tk("previousWord", "Control-Left", "Meta-b")
                .tk("nextWord", "Control-Right", "Meta-f")
                .tk("lineStart", "Home", "Control-a")
                .tk("lineEnd", "End", "Control-e")
                .tk("selectPreviousCharacter", "Shift-Left")
                .tk("selectNextCharacter", "Shift-Right")
                .tk("selectPreviousWord", "Control-Shift-Left")
                .tk("selectNextWord", "Control-Shift-Right")
                .tk("selectLineStart", "Shift-Home")
                .tk("selectLineEnd", "Shift-End")
                .tk("setAnchor", "Control-space")
                .tk("selectToCaret", "Control-Shift-space")
                .tk("selectAll", "Control-slash")
                .tk("selectNone", "Control-backslash")
                .tk("copy", "F16", "Copy", "Meta-w")
                .tk("cut", "F20", "Cut", "Control-w")
                .tk("paste", "F18", "Paste", "Control-y")
                .tk("delete", "Delete")
                .tk("backspace", "BackSpace", "Shift-BackSpace", "Control-h")
                .tk("deleteNextCharacter", "Control-d")
                .tk("deleteNextWord", "Meta-d")
                .tk("deleteToLineEnd", "Control-k")
                .tk("transpose", "Control-t")
                .platform("selectAll", "Shortcut-a")
                .platform("copy", "Shortcut-c", "Shortcut-Insert")
                .platform("cut", "Shortcut-x", "Shift-Delete")
                .platform("paste", "Shortcut-v", "Shift-Insert")
                .platform("undo", "Shortcut-z")
                .platform("redo", "Shortcut-Shift-z")
                .platform(KeyStroke.WINDOWS, "redo", "Control-y")
                .platform("deletePreviousWord", mac ? "Alt-BackSpace" : "Control-BackSpace")
                .platform("deleteNextWord", mac ? "Alt-Delete" : "Control-Delete")
                .platform(mac, "previousWord", "Alt-Left")
                .platform(mac, "nextWord", "Alt-Right")
                .platform(mac, "selectPreviousWord", "Alt-Shift-Left")
                .platform(mac, "selectNextWord", "Alt-Shift-Right")
                .platform(mac, "lineStart", "Meta-Left")
                .platform(mac, "lineEnd", "Meta-Right")
                .platform(mac, "selectLineStart", "Meta-Shift-Left")
                .platform(mac, "selectLineEnd", "Meta-Shift-Right");
    }

    /** Gives an editor's actions their names. */
    public static void provide(Keyboard keys, EditorActions actions) {
        keys.swapArrowsWhile(actions::runsRightToLeft);
        for (Motion motion : Motion.values()) {
            keys.provide(motion.action, () -> actions.move(motion));
            keys.provide(Keyboard.prefixed("select", motion.action), () -> actions.extendTo(actions.target(motion)));
        }
        keys.provide("setAnchor", actions::setAnchor);
        keys.provide("selectToCaret", actions::selectToCaret);
        keys.provide("selectAll", actions::selectAll);
        keys.provide("selectNone", actions::selectNone);
        keys.provide("copy", actions::hasSelection, actions::copy);
        keys.provide("cut", actions::canCut, actions::cut);
        keys.provide("paste", actions::canPaste, actions::paste);
        keys.provide("undo", actions::canUndo, actions::undo);
        keys.provide("redo", actions::canRedo, actions::redo);
        keys.provide("deleteSelection", actions::canDeleteSelection, actions::deleteSelection);

        BooleanSupplier edits = actions::takesEditKeys;
        keys.provide("delete", edits, () -> actions.deleteSelectionOr(actions.target(Motion.NEXT_CHARACTER)));
        keys.provide("backspace", edits, () -> actions.deleteSelectionOr(actions.backspaceTarget()));
        keys.provide("deleteNextCharacter", edits, () -> actions.deleteTo(actions.target(Motion.NEXT_CHARACTER)));
        keys.provide("deleteNextWord", edits, () -> actions.deleteWord(Motion.NEXT_WORD));
        keys.provide("deletePreviousWord", edits, () -> actions.deleteWord(Motion.PREVIOUS_WORD));
        keys.provide("deleteToLineEnd", edits, actions::deleteToLineEnd);
        keys.provide("transpose", edits, actions::transpose);
    }
}
