package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Control;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Surface;
import org.tkfx.internal.Threads;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.input.EditFocus;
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

    /** Those actions that go to another row, with their direction. */
    private static final Map<String, Integer> ROW_STEPS = Map.of("nextRow", 1, "down", 1, "previousRow", -1, "up", -1);

    private final GridHost host;
    private final Keyboard gridKeys;
    private final EntryParts parts;
    private final GridValues values;
    private final GridView view;
    private final GridPlaces places;
    private final GridActions actions;
    private final GridEdits edits;
    private final Control entry;

    private final ReadOnlyObjectWrapper<@Nullable CellIndex> cell;

    /** The entry's own actions for Left and Right, which an edit may take away from those keys. */
    private final Map<String, String> caretActions = new HashMap<>();

    /** The entry's text when the edit began. While it is the same, the cell is left alone. */
    private @Nullable String untouched;

    private boolean awaitsFocus;
    private @Nullable Place place;
    private @Nullable Interruption interruption;

    /**
     * An edit that was applied under the user's fingers. Until the cursor is moved, the keys that follow belong to it.
     */
    private record Interruption(Place place, String text, int caret, boolean typedOver, int choices) {}

    GridEditor(
            GridHost host,
            Keyboard gridKeys,
            EntryParts parts,
            GridValues values,
            GridView view,
            GridPlaces places,
            GridActions actions,
            GridEdits edits) {
        this.host = host;
        this.gridKeys = gridKeys;
        this.parts = parts;
        this.values = values;
        this.view = view;
        this.places = places;
        this.actions = actions;
        this.edits = edits;
        entry = parts.control();
        parts.actions().takeLineBreaks();
        cell = new ReadOnlyObjectWrapper<>(host.control(), "editingCell");
        entry.getStyleClass().add("cell-editor");
        entry.setManaged(false);
        entry.setVisible(false);
        entry.setFocusTraversable(false);
        // The skin widens the entry to its text.
        parts.content()
                .textProperty()
                .addListener((property, before, now) -> host.surface().invalidate());
        entry.addEventFilter(
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                event -> host.surface().invalidate());
        EditFocus.watch(
                host.control(),
                (before, now) -> !entry.equals(now)
                        && (entry.equals(before)
                                || (awaitsFocus && host.control().equals(before))),
                this::apply,
                this::apply);
        bindKeys(parts.keys());
    }

    /** Returns the cell that is being edited, or null. */
    public ReadOnlyObjectProperty<@Nullable CellIndex> cellProperty() {
        return cell.getReadOnlyProperty();
    }

    /** Opens the editor on a cell with its text, if the program allows it. */
    public boolean start(CellIndex at) {
        Threads.check(host.control());
        return start(places.mark(at));
    }

    /** Opens the editor on a place with its text, if the program allows it. */
    boolean start(Place at) {
        boolean opened = open(at, false);
        if (opened) {
            takeFocus();
        }
        return opened;
    }

    /** Opens the editor on the cursor's cell with what the user has typed, or goes on with the edit before. */
    void type(String typed) {
        if (resume()) {
            parts.actions().type(typed);
        } else if (openEmpty()) {
            takeFocus();
            parts.actions().type(typed);
            if (parts.model().text().isEmpty()) {
                // The key was refused, and must not empty the cell.
                cancel();
            }
        }
    }

    /** Gives the focus to an edit that is open without it or was interrupted, and returns whether there is one. */
    boolean resume() {
        Interruption last = interruption;
        if (place == null && last != null && last.choices == actions.choices() && open(last.place, last.typedOver)) {
            // The cell may have stored the text in another form.
            parts.content().load(last.text);
            parts.selection().setCaret(last.caret);
        }
        if (place != null) {
            takeFocus();
        }
        return place != null;
    }

    /** Applies the edit, and returns where a cell that the user sees is after that. */
    Optional<CellIndex> applyAndFind(CellIndex shown) {
        if (place == null) {
            return Optional.of(shown);
        }
        Place marked = places.markShown(shown);
        apply();
        places.follow(Stream.of(marked), RowTracker.Proof.NO_SIGN_OF_MOVING);
        return places.locate(marked);
    }

    /** Ends the edit that is under way, and gives its text to the cell. */
    public void apply() {
        Place edited = place;
        String entered = parts.model().text();
        boolean touched = !entered.equals(untouched) && !(awaitsFocus && entered.isEmpty());
        cancel();
        if (edited != null && touched) {
            edits.write(edited, entered);
        }
    }

    /** Applies an edit that the user has not finished. */
    void interrupt() {
        if (place != null) {
            Interruption state = new Interruption(
                    place, parts.model().text(), parts.model().caret(), untouched == null, actions.choices());
            apply();
            interruption = state;
        }
    }

    /** Moves the editor to where its record is now, or gives the edit up. */
    void followRecord() {
        if (place == null) {
            return;
        }
        CellIndex now = places.find(place).orElse(null);
        if (now == null) {
            cancel();
            actions.selection().loseAnchor();
        } else if (!now.equals(cell.get())) {
            cell.set(now);
            view.reveal(now);
        }
    }

    /** Ends the edit that is under way, and leaves the cell as it was. */
    public void cancel() {
        Threads.check(host.control());
        interruption = null;
        if (place != null) {
            place = null;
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
    private boolean open(Place wanted, boolean empty) {
        apply();
        CellIndex at = !host.isInert() && places.find(wanted).isPresent() && edits.allows(wanted)
                ? places.find(wanted).orElse(null)
                : null;
        if (at == null || host.isInert() || parts.content().textProperty().isBound()) {
            return false;
        }
        // A handler may have opened an edit of its own.
        apply();
        view.reveal(at);
        host.prepareEditor();
        parts.content().load(empty ? "" : values.text(at));
        untouched = empty ? null : parts.model().text();
        // As in a spreadsheet, the arrows leave a cell that is being typed over.
        caretActions.forEach((key, action) ->
                parts.keys().bind(key, empty ? applyAnd(key.toLowerCase(Locale.ROOT)) : action));
        entry.setVisible(true);
        awaitsFocus = true;
        place = places.mark(at);
        cell.set(at);
        host.surface().invalidate();
        return place != null;
    }

    /** Shows an empty editor on the cursor's cell, if the program allows it, and leaves the focus. */
    boolean openEmpty() {
        return !actions.selection().isAnchorLost() && open(places.mark(actions.showCursor()), true);
    }

    /** Hands the entry a key that came to the grid. */
    void pass(KeyEvent event) {
        entry.fireEvent(event.copyFor(entry, entry));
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
        CellIndex at = cell.get();
        if (at == null
                || !host.surface().isPlaced()
                || view.frame().boundsOf(at).isPresent()) {
            return;
        }
        if (Surface.isAnyFrameRunning()) {
            Platform.runLater(this::applyIfOutOfView);
        } else {
            interrupt();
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
        keys.provide("lineBreak", () -> parts.actions().type("\n"));
    }

    /** Returns the name of the entry's action that applies the edit and then runs an action of the grid. */
    private String applyAnd(String action) {
        String name = Keyboard.prefixed("apply", action);
        parts.keys().provide(name, () -> {
            applyAndLeave(ROW_STEPS.getOrDefault(action, 0));
            gridKeys.invoke(action);
        });
        return name;
    }

    /** If the edit sorts its record away, the step that follows must still lead to the record that was next to it. */
    private void applyAndLeave(int sign) {
        CellIndex from = actions.cursor();
        CellIndex next = actions.neighbour(from, GridAxis.ROW, sign);
        if (sign == 0 || next.equals(from)) {
            apply();
            return;
        }
        int choices = actions.choices();
        applyAndFind(next)
                .filter(now -> choices == actions.choices() && !from.equals(actions.cursor()))
                .ifPresent(now -> actions.selection().setAnchor(now.with(GridAxis.ROW, Math.max(0, now.row() - sign))));
    }
}
