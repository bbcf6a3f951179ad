package org.tkfx.internal.input;

import java.util.Set;
import java.util.function.BiConsumer;
import org.tkfx.internal.input.EditorActions.Motion;

/** The keys and the named actions that the entry and the text have in common. */
public final class EditorKeys {
    private EditorKeys() {}

    /** Returns a new table, to which an editor adds its own keys. */
    public static KeyTable table() {
        Set<OperatingSystem> notMac = Set.of(OperatingSystem.WINDOWS, OperatingSystem.LINUX);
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
                .on(Set.of(OperatingSystem.WINDOWS), "redo", "Control-y")
                .on(notMac, "deletePreviousWord", "Control-BackSpace")
                .on(notMac, "deleteNextWord", "Control-Delete")
                .mac("deletePreviousWord", "Option-BackSpace")
                .mac("deleteNextWord", "Option-Delete")
                .mac("deleteToLineStart", "Command-BackSpace")
                .mac("previousWord", "Option-Left")
                .mac("nextWord", "Option-Right")
                .mac("selectPreviousWord", "Option-Shift-Left")
                .mac("selectNextWord", "Option-Shift-Right")
                .mac("lineStart", "Command-Left")
                .mac("lineEnd", "Command-Right")
                .mac("selectLineStart", "Command-Shift-Left")
                .mac("selectLineEnd", "Command-Shift-Right");
    }

    /** Gives an editor's actions their names. */
    public static void provide(Keyboard keys, EditorActions actions) {
        keys.swapArrowsWhile(actions::runsRightToLeft);
        for (Motion motion : Motion.values()) {
            keys.provide(motion.action, () -> actions.atEachCaret(() -> actions.move(motion)));
            keys.provide(
                    Keyboard.prefixed("select", motion.action),
                    () -> actions.atEachCaret(() -> actions.extend(motion)));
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
        keys.provide(
                "deleteSelection", actions::canDeleteSelection, () -> actions.atEachCaret(actions::deleteSelection));

        BiConsumer<String, Runnable> edit =
                (name, code) -> keys.provide(name, actions::takesEditKeys, () -> actions.atEachCaret(code));
        edit.accept("delete", () -> actions.deleteSelectionOr(actions.target(Motion.NEXT_CHARACTER)));
        edit.accept("backspace", () -> actions.deleteSelectionOr(actions.backspaceTarget()));
        edit.accept("deleteNextCharacter", () -> actions.deleteTo(actions.target(Motion.NEXT_CHARACTER)));
        edit.accept("deleteNextWord", () -> actions.deleteWord(Motion.NEXT_WORD));
        edit.accept("deletePreviousWord", () -> actions.deleteWord(Motion.PREVIOUS_WORD));
        edit.accept("deleteToLineStart", () -> actions.deleteSelectionOr(actions.target(Motion.LINE_START)));
        edit.accept("deleteToLineEnd", actions::deleteToLineEnd);
        edit.accept("transpose", actions::transpose);
    }
}
