package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Control;
import javafx.scene.input.InputMethodEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.Surface;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.Keyboard;

/** The entry that edits a grid's cell in place. An edit ends by being applied, unless the user cancels it. */
public final class GridEditor {
    /** The keys that apply the edit, each with the grid's action that follows. */
    private static final Map<String, String> LEAVING_KEYS = Map.ofEntries(
            Map.entry("Return", "nextRow"),
            Map.entry("Shift-Return", "previousRow"),
            Map.entry("Tab", "nextCell"),
            Map.entry("Shift-Tab", "previousCell"),
            Map.entry("Up", "up"),
            Map.entry("Down", "down"));

    private final GridHost host;
    private final Keyboard gridKeys;
    private final EntryParts parts;
    private final GridValues values;
    private final GridView view;
    private final GridEdits edits;
    private final Control entry;
    private final StringProperty text;
    private final ReadOnlyObjectWrapper<@Nullable CellIndex> cell;

    /** The entry's own actions for Left and Right, which an edit may take away from those keys. */
    private final Map<String, String> caretActions = new HashMap<>();

    /** The entry's text when the edit began. While it is the same, the cell is left alone. */
    private @Nullable String untouched;

    private boolean awaitsFocus;

    GridEditor(GridHost host, Keyboard gridKeys, EntryParts parts, GridValues values, GridView view, GridEdits edits) {
        this.host = host;
        this.gridKeys = gridKeys;
        this.parts = parts;
        this.values = values;
        this.view = view;
        this.edits = edits;
        entry = parts.control();
        text = parts.content().textProperty();
        cell = new ReadOnlyObjectWrapper<>(host.control(), "editingCell");
        entry.getStyleClass().add("cell-editor");
        entry.setManaged(false);
        entry.setVisible(false);
        entry.setFocusTraversable(false);
        // The skin widens the entry to its text.
        text.addListener((property, before, now) -> host.surface().invalidate());
        entry.addEventFilter(
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                event -> host.surface().invalidate());
        entry.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                apply();
            }
        });
        bindKeys(parts.keys());
    }

    /** Returns the cell that is being edited, or null. */
    public ReadOnlyObjectProperty<@Nullable CellIndex> cellProperty() {
        return cell.getReadOnlyProperty();
    }

    /** Opens the editor on a cell if the program allows it: with the cell's text, or with what the user has typed. */
    public boolean start(CellIndex place, @Nullable String typed) {
        if (!open(place, typed != null)) {
            return false;
        }
        takeFocus();
        if (typed != null) {
            parts.actions().type(typed);
        }
        return true;
    }

    /** Ends the edit that is under way, and gives its text to the cell. */
    public void apply() {
        CellIndex place = cell.get();
        String entered = parts.model().text();
        if (place != null) {
            boolean touched = !entered.equals(untouched) && !(awaitsFocus && entered.isEmpty());
            cancel();
            if (touched) {
                edits.write(Map.of(place, entered));
            }
        }
    }

    /** Ends the edit that is under way, and leaves the cell as it was. */
    public void cancel() {
        if (cell.get() != null) {
            awaitsFocus = false;
            cell.set(null);
            if (entry.getScene() != null && entry.equals(entry.getScene().getFocusOwner())) {
                host.control().requestFocus();
            }
            entry.setVisible(false);
            host.surface().invalidate();
        }
    }

    /** Shows the editor on a cell if the program allows it, empty or with the cell's text, and leaves the focus. */
    boolean open(CellIndex place, boolean empty) {
        apply();
        if (host.isInert() || !edits.allows(place)) {
            return false;
        }
        view.reveal(place);
        host.prepareEditor();
        text.set(empty ? "" : values.text(place));
        untouched = empty ? null : parts.model().text();
        parts.selection().setCaret(parts.model().text().length());
        // As in a spreadsheet, the arrows leave a cell that is being typed over.
        caretActions.forEach((key, action) ->
                parts.keys().bind(key, empty ? applyAnd(key.toLowerCase(Locale.ROOT)) : action));
        entry.setVisible(true);
        awaitsFocus = true;
        cell.set(place);
        host.surface().invalidate();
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

    /**
     * Applies the edit if its cell has left the view. Drawing must change no data, so in a frame that waits until
     * after.
     */
    void applyIfOutOfView() {
        CellIndex place = cell.get();
        if (place == null
                || !host.surface().isPlaced()
                || view.frame().boundsOf(place).isPresent()) {
            return;
        }
        if (Surface.isAnyFrameRunning()) {
            Platform.runLater(this::applyIfOutOfView);
        } else {
            apply();
        }
    }

    private void bindKeys(Keyboard keys) {
        LEAVING_KEYS.forEach((key, action) -> keys.bind(key, applyAnd(action)));
        for (String key : List.of("Left", "Right")) {
            caretActions.put(key, keys.actionFor(KeyStroke.parse(key)).orElseThrow());
        }
        keys.bind("Escape", "cancelEdit");
        keys.provide("cancelEdit", this::cancel);
        keys.bind("Alt-Return", "lineBreak");
        keys.provide(
                "lineBreak",
                () -> parts.content()
                        .replace(parts.model().caret(), parts.model().caret(), "\n"));
    }

    /** Returns the name of the entry's action that applies the edit and then runs an action of the grid. */
    private String applyAnd(String action) {
        String name = Keyboard.prefixed("apply", action);
        parts.keys().provide(name, () -> {
            apply();
            gridKeys.invoke(action);
        });
        return name;
    }
}
