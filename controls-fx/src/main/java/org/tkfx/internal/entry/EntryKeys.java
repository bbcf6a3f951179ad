package org.tkfx.internal.entry;

import org.tkfx.internal.input.EditorKeys;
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

    static void install(Keyboard keys, EntryActions actions) {
        keys.setDefaultKeys(KEYS);
        EditorKeys.provide(keys, actions);
        keys.provideOptional("submit", actions::submit);
    }
}
