package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyEvent;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.Keyboard;

/** The keys of a grid's editor: those that end an edit and move on, and those of its list or calendar. */
final class CellEditorKeys {
    /** The keys that apply the edit, each with the grid's action that follows. */
    private static final Map<String, String> LEAVING_KEYS = Map.ofEntries(
            Map.entry("Return", "nextRow"),
            Map.entry("Shift-Return", "previousRow"),
            Map.entry("Tab", "nextCell"),
            Map.entry("Shift-Tab", "previousCell"),
            Map.entry("Up", "up"),
            Map.entry("Down", "down"));

    /** Those actions that go to another row, with their direction. */
    private static final Map<String, Integer> ROW_STEPS = Map.of("nextRow", 1, "down", 1, "previousRow", -1, "up", -1);

    private final Keyboard keys;
    private final Keyboard gridKeys;
    private final Target editor;

    /** The entry's own actions for Left and Right, which an edit may take away from those keys. */
    private final Map<String, String> caretActions = new HashMap<>();

    /** The editor's side. */
    interface Target {
        EditorHelp help();

        /** Applies the edit before a step of so many rows, and returns false if it is refused. */
        boolean applyAndLeave(int rows);

        void cancel();
    }

    CellEditorKeys(EntryParts entry, Keyboard gridKeys, Target editor) {
        keys = entry.keys();
        this.gridKeys = gridKeys;
        this.editor = editor;
        LEAVING_KEYS.forEach((key, action) -> keys.bind(key, applyAnd(action)));
        for (String key : List.of("Left", "Right")) {
            caretActions.put(key, keys.actionFor(KeyStroke.parse(key)).orElseThrow());
        }
        keys.bind("Escape", "cancelEdit");
        keys.provide("cancelEdit", editor::cancel);
        keys.bind("Alt-Return", "lineBreak");
        keys.provide("lineBreak", () -> entry.actions().type("\n"));
        keys.bind("Alt-Down", "dropDown");
        keys.provide("dropDown", () -> editor.help().dropDown());
    }

    /** As in a spreadsheet, the arrows leave a cell that is being typed over. */
    void setTypingOver(boolean typingOver) {
        caretActions.forEach(
                (key, action) -> keys.bind(key, typingOver ? applyAnd(key.toLowerCase(Locale.ROOT)) : action));
    }

    /** Runs a key's action if it ends the edit, and returns whether it does. */
    boolean leaveBy(KeyEvent key) {
        Optional<String> action =
                keys.actionFor(KeyStroke.of(key)).filter(name -> name.startsWith("apply") || name.equals("cancelEdit"));
        action.ifPresent(keys::invoke);
        return action.isPresent();
    }

    /** Returns the name of the entry's action that applies the edit and then runs an action of the grid. */
    private String applyAnd(String action) {
        String name = Keyboard.prefixed("apply", action);
        int rows = ROW_STEPS.getOrDefault(action, 0);
        boolean arrow = action.equals("up") || action.equals("down");
        keys.provide(name, () -> {
            if (!(arrow && editor.help().step(rows))) {
                editor.help().complete();
                if (editor.applyAndLeave(rows)) {
                    gridKeys.invoke(action);
                }
            }
        });
        return name;
    }
}
