package org.tkfx.control;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.input.InputMethodEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.grid.GridFrame;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.Keyboard;

/** The entry that edits a grid's cell in place. An edit ends by being applied, unless the user cancels it. */
final class GridEditor {
    final TkEntry entry = new TkEntry();
    private final TixGrid grid;
    private final ReadOnlyObjectWrapper<@Nullable CellIndex> cell;
    private final Map<String, String> caretActions = new HashMap<>();
    /** The entry's text when the edit began. While it is the same, the cell is left alone. */
    private @Nullable String untouched;

    private boolean awaitsFocus;

    GridEditor(TixGrid grid) {
        this.grid = grid;
        cell = new ReadOnlyObjectWrapper<>(grid, "editingCell");
        entry.getStyleClass().add("cell-editor");
        entry.setManaged(false);
        entry.setVisible(false);
        entry.setFocusTraversable(false);
        // The skin widens the entry to its text.
        entry.setPrefColumnCount(0);
        entry.textProperty().addListener((property, before, now) -> grid.surface.invalidate());
        entry.addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, event -> grid.surface.invalidate());
        entry.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                apply();
            }
        });
        Keyboard keys = entry.keyboard;
        Map.of(
                        "Return",
                        "nextRow",
                        "Shift-Return",
                        "previousRow",
                        "Tab",
                        "nextCell",
                        "Shift-Tab",
                        "previousCell",
                        "Up",
                        "up",
                        "Down",
                        "down")
                .forEach((key, action) -> keys.bind(key, applyAnd(action)));
        for (String key : List.of("Left", "Right")) {
            caretActions.put(key, keys.actionFor(KeyStroke.parse(key)).orElseThrow());
        }
        keys.bind("Escape", "cancelEdit");
        keys.provide("cancelEdit", this::cancel);
        keys.bind("Alt-Return", "lineBreak");
        keys.provide("lineBreak", () -> entry.insert("insert", "\n"));
    }

    ReadOnlyObjectProperty<@Nullable CellIndex> cellProperty() {
        return cell.getReadOnlyProperty();
    }

    /** Opens the editor on a cell if the program allows it: with the cell's text, or with what the user has typed. */
    boolean start(CellIndex place, @Nullable String typed) {
        if (!open(place, typed != null)) {
            return false;
        }
        takeFocus();
        if (typed != null) {
            entry.typeText(typed);
        }
        return true;
    }

    /** Shows the editor on a cell if the program allows it, empty or with the cell's text, and leaves the focus. */
    boolean open(CellIndex place, boolean empty) {
        apply();
        if (grid.isInert() || !grid.edits.allows(place)) {
            return false;
        }
        grid.actions.reveal(place);
        entry.setFont(grid.getFont());
        entry.setKeyMap(grid.getKeyMap());
        entry.setText(empty ? "" : grid.content.text(place));
        untouched = empty ? null : entry.getText();
        entry.icursor("end");
        // As in a spreadsheet, the arrows leave a cell that is being typed over.
        caretActions.forEach(
                (key, action) -> entry.keyboard.bind(key, empty ? applyAnd(key.toLowerCase(Locale.ROOT)) : action));
        entry.setVisible(true);
        awaitsFocus = true;
        cell.set(place);
        grid.surface.invalidate();
        return true;
    }

    /** Returns whether the editor is shown, but has not taken the focus yet. */
    boolean awaitsFocus() {
        return awaitsFocus;
    }

    void takeFocus() {
        awaitsFocus = false;
        entry.requestFocus();
    }

    void apply() {
        CellIndex place = cell.get();
        String text = entry.getText();
        if (place != null) {
            boolean touched = !text.equals(untouched) && !(awaitsFocus && text.isEmpty());
            cancel();
            if (touched) {
                grid.edits.write(Map.of(place, text));
            }
        }
    }

    void cancel() {
        if (cell.get() != null) {
            awaitsFocus = false;
            cell.set(null);
            if (entry.getScene() != null && entry.equals(entry.getScene().getFocusOwner())) {
                grid.requestFocus();
            }
            entry.setVisible(false);
            grid.surface.invalidate();
        }
    }

    /** Applies the edit if its cell has left the view. */
    void keepInView(GridFrame frame) {
        CellIndex place = cell.get();
        if (place != null && frame.boundsOf(place).isEmpty()) {
            apply();
        }
    }

    /** Returns the name of the entry's action that applies the edit and then runs an action of the grid. */
    private String applyAnd(String action) {
        String name = "apply" + Character.toUpperCase(action.charAt(0)) + action.substring(1);
        entry.keyboard.provide(name, () -> {
            apply();
            grid.keyboard.invoke(action);
        });
        return name;
    }
}
