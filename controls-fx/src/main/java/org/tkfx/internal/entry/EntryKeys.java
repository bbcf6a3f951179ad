package org.tkfx.internal.entry;

import org.tkfx.internal.input.EditorKeys;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;

/** An entry's keys and the names of its actions. */
final class EntryKeys {
    private static final KeyTable KEYS = table();
    private static final KeyTable STEPPING_KEYS =
            table().both("increment", "Up").both("decrement", "Down");

    private EntryKeys() {}

    static void install(Keyboard keys, EntryActions actions) {
        choose(keys, false);
        EditorKeys.provide(keys, actions);
        keys.provideOptional("submit", actions::submit);
        keys.provideOptional("cancelEdit", actions::cancelEdit);
        keys.provide("increment", actions::canStep, () -> actions.step(1));
        keys.provide("decrement", actions::canStep, () -> actions.step(-1));
    }

    /** Has Up and Down step the value, or go to the ends of the text. */
    static void choose(Keyboard keys, boolean stepping) {
        keys.setDefaultKeys(stepping ? STEPPING_KEYS : KEYS);
    }

    private static KeyTable table() {
        return EditorKeys.table()
                .tk("submit", "Return")
                .both("cancelEdit", "Escape")
                .platform("lineStart", "Up", "Shortcut-Home")
                .platform("lineEnd", "Down", "Shortcut-End")
                .platform("selectLineStart", "Shift-Up", "Shortcut-Shift-Home")
                .platform("selectLineEnd", "Shift-Down", "Shortcut-Shift-End");
    }
}
