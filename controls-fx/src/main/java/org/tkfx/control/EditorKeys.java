package org.tkfx.control;

import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.KeyTable;

/** The keys that one-line and multi-line editors have in common. */
final class EditorKeys {
    private EditorKeys() {}

    /** Returns a new table, to which an editor adds its own keys. */
    static KeyTable table() {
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
}
