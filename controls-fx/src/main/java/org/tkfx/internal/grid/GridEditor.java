package org.tkfx.internal.grid;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.StringProperty;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.Surface;
import org.tkfx.internal.Threads;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.input.EditFocus;
import org.tkfx.internal.input.Keyboard;

/**
 * The entry that edits a grid's cell in place. An edit ends by being applied, unless the user cancels it. A text that
 * is refused keeps it open.
 */
public final class GridEditor {
    private final GridHost host;
    private final EntryParts parts;
    private final GridValues values;
    private final GridView view;
    private final GridPlaces places;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridMessage message;
    private final Control entry;
    private final CellEditorKeys keys;
    private final ReadOnlyObjectWrapper<@Nullable CellIndex> cell;

    private @Nullable Edit edit;
    private @Nullable Interruption interruption;
    private boolean awaitsFocus;
    private boolean loading;

    /** Has the entry widened to its text. */
    private Runnable widener;

    /** An edit that is under way. */
    private static final class Edit {
        final Place place;
        EditorHelp help = EditorHelp.NONE;

        /** The entry's text at the start, unless it began empty. While it is the same, the cell is left alone. */
        @Nullable
        String untouched;

        /** Whether the program is being asked about the text. */
        boolean applying;

        /** Whether the present text has been refused. */
        boolean refused;

        Edit(Place place) {
            this.place = place;
        }
    }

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
            GridEdits edits,
            GridMessage message) {
        this.host = host;
        this.parts = parts;
        this.values = values;
        this.view = view;
        this.places = places;
        this.actions = actions;
        this.edits = edits;
        this.message = message;
        entry = parts.control();
        widener = host.surface()::invalidate;
        parts.actions().takeLineBreaks();
        cell = new ReadOnlyObjectWrapper<>(host.control(), "editingCell");
        parts.access().labelBy(this::heading);
        keys = new CellEditorKeys(parts, gridKeys, new KeyTarget());
        entry.getStyleClass().add("cell-editor");
        entry.setManaged(false);
        entry.setVisible(false);
        entry.setFocusTraversable(false);
        parts.content().textProperty().addListener((property, before, now) -> textChanged());
        entry.addEventFilter(
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                event -> host.surface().invalidate());
        EditFocus.watch(
                host.control(),
                (before, now) -> !holds(now)
                        && (holds(before) || (awaitsFocus && host.control().equals(before))),
                this::applyUnlessRefused,
                this::finish);
        host.control().focusedProperty().addListener((property, before, focused) -> {
            if (focused && isRefused()) {
                takeFocus();
            }
        });
    }

    /** Returns the cell that is being edited, or null. */
    public ReadOnlyObjectProperty<@Nullable CellIndex> cellProperty() {
        return cell.getReadOnlyProperty();
    }

    /** Says what widens the entry with no new frame of the cells, and returns what takes that back. */
    public Runnable widenBy(Runnable skins) {
        widener = skins;
        return () -> widener = widener.equals(skins) ? host.surface()::invalidate : widener;
    }

    /** Opens the editor on a cell with its text, if the program allows it. */
    public boolean start(CellIndex at) {
        Threads.check(host.control());
        return start(places.mark(values.spans().owner(at)));
    }

    /** Opens the editor on a place with its text, if the program allows it. A choice shows its list at once. */
    boolean start(Place at) {
        boolean opened = open(at, false);
        if (opened) {
            takeFocus();
            if (help() instanceof ChoiceHelp choices) {
                choices.dropDown();
            }
        }
        return opened;
    }

    /** Opens the editor on a cell, with its list or its calendar. */
    void dropDown(CellIndex at) {
        if (start(at)) {
            help().dropDown();
        }
    }

    /** Opens the editor on the cursor's cell with what the user has typed, or goes on with the edit before. */
    void type(String typed) {
        boolean goesOn = reopen();
        if (openForTyping()) {
            takeFocus();
            if (help().node() == null) {
                parts.actions().type(typed);
            }
            if (!goesOn) {
                // The key may have been refused, and must not empty the cell.
                cancelIfEmpty();
            }
        }
    }

    /** Shows the edit that was interrupted or else an empty one on the cursor's cell, and leaves the focus. */
    boolean openForTyping() {
        return reopen() || (!actions.selection().isAnchorLost() && open(places.mark(actions.showCursor()), true));
    }

    void cancelIfEmpty() {
        if (parts.model().text().isEmpty() && help().node() == null) {
            cancel();
        }
    }

    /** Gives the focus to an edit that is open without it or was interrupted, and returns whether there is one. */
    boolean resume() {
        if (reopen()) {
            takeFocus();
        }
        return edit != null;
    }

    /** Opens the edit that was interrupted, and returns whether any is open now. */
    boolean reopen() {
        Interruption last = interruption;
        if (edit == null && last != null && last.choices == actions.choices() && open(last.place, last.typedOver)) {
            // The cell may have stored the text in another form.
            load(last.text);
            parts.selection().setCaret(last.caret);
        }
        return edit != null;
    }

    Control entry() {
        return entry;
    }

    boolean isOpen() {
        return edit != null;
    }

    /** Returns whether the edit is open on a text that has been refused. */
    boolean isRefused() {
        return edit != null && edit.refused;
    }

    /** Applies the edit, and returns where a cell that the user sees is after that. */
    Optional<CellIndex> applyAndFind(CellIndex shown) {
        if (edit == null) {
            return Optional.of(shown);
        }
        Place marked = places.markShown(shown);
        apply();
        places.follow(Stream.of(marked), RowTracker.Proof.NO_SIGN_OF_MOVING);
        return places.locate(marked);
    }

    /** Gives the text of the edit to its cell. Returns false if that is refused, and the edit goes on. */
    public boolean apply() {
        Threads.check(host.control());
        finishComposing();
        Edit current = edit;
        if (current != null && current.applying) {
            return false;
        }
        String entered = parts.model().text();
        boolean plain = help().node() != null;
        if (current == null || entered.equals(current.untouched) || (awaitsFocus && entered.isEmpty() && !plain)) {
            cancel();
            return true;
        }
        Optional<String> refusal;
        current.applying = true;
        try {
            refusal = edits.enter(current.place, entered, plain, () -> current.equals(edit), () -> close(current));
        } finally {
            current.applying = false;
        }
        followRecord();
        if (current.equals(edit) && refusal.isPresent()) {
            current.refused = true;
            current.help.fold();
            host.showError(refusal.get());
            message.show(cell.get(), refusal.get());
        }
        return !current.equals(edit);
    }

    /** Ends an edit that cannot go on: its text is stored if it is good. */
    public void finish() {
        if (!apply()) {
            cancel();
        }
    }

    /** Applies an edit that the user has not finished. */
    void interrupt() {
        finishComposing();
        Edit current = edit;
        if (current != null && !current.refused && !values.isChanging()) {
            Interruption state = new Interruption(
                    current.place,
                    parts.model().text(),
                    parts.model().caret(),
                    current.untouched == null,
                    actions.choices());
            interruption = apply() && current.help.node() == null ? state : null;
        }
    }

    /** Moves the editor to where its record is now, or gives the edit up. */
    void followRecord() {
        Edit current = edit;
        if (current == null || current.applying) {
            return;
        }
        CellIndex now = places.find(current.place)
                .filter(at -> !values.spans().covers(at))
                .orElse(null);
        if (now == null) {
            close(current);
            actions.selection().loseAnchor();
        } else if (current.equals(edit) && !now.equals(cell.get())) {
            current.help.fold();
            cell.set(now);
            view.reveal(now);
            if (current.refused) {
                message.show(now, message.textProperty().get());
            }
        }
    }

    /** Ends the edit that is under way, and leaves the cell as it was. */
    public void cancel() {
        Threads.check(host.control());
        interruption = null;
        if (edit != null) {
            close(edit);
        }
    }

    /** Hands the entry a key that came to the grid. */
    void pass(KeyEvent event) {
        entry.fireEvent(event.copyFor(entry, entry));
    }

    /** Returns whether the editor is shown, but has not taken the focus yet. */
    boolean awaitsFocus() {
        return awaitsFocus;
    }

    /** Returns whether a target is the entry, or the program's editor or lies inside it. */
    boolean holds(@Nullable Object target) {
        Node own = help().node();
        return entry.equals(target) || (own != null && Lineage.isWithin(target, own));
    }

    void takeFocus() {
        awaitsFocus = false;
        Node own = help().node();
        Node keeper = own == null
                ? entry
                : Lineage.visibleTree(own)
                        .filter(Node::isFocusTraversable)
                        .findFirst()
                        .orElse(own);
        keeper.requestFocus();
    }

    /** Hears that the view has moved. */
    void scrolled() {
        if (edit != null) {
            edit.help.fold();
        }
        applyIfOutOfView();
    }

    /**
     * Applies the edit if its cell has left the view. Drawing must change no data, so in a frame that waits until
     * after.
     */
    void applyIfOutOfView() {
        CellIndex at = cell.get();
        if (at == null
                || edit == null
                || edit.refused
                || edit.applying
                || !host.surface().isPlaced()
                || view.frame().boundsOf(values.spans().at(at)).isPresent()) {
            return;
        }
        if (Surface.isAnyFrameRunning()) {
            Platform.runLater(this::applyIfOutOfView);
        } else {
            interrupt();
        }
    }

    /** Shows the editor on a cell if the program allows it, empty or with the cell's text, and leaves the focus. */
    private boolean open(Place wanted, boolean typingOver) {
        boolean allowed = apply()
                && !host.isInert()
                && places.find(wanted).filter(at -> !values.hasCheckBox(at)).isPresent()
                && edits.allows(wanted);
        // A handler may have opened an edit of its own.
        CellIndex at = allowed && apply() ? places.find(wanted).orElse(null) : null;
        if (at == null || host.isInert() || parts.content().textProperty().isBound()) {
            return false;
        }
        message.clear();
        view.reveal(at);
        Column column = values.columns().over(at.column(), at.row());
        Edit fresh = new Edit(places.mark(at));
        fresh.help = helpFor(at, column);
        boolean own = fresh.help instanceof OwnEditor;
        host.prepareEditor(column == null || own ? "" : column.mask());
        load(fresh.help instanceof OwnEditor node ? node.text() : typingOver ? "" : values.shownValue(at));
        fresh.untouched = typingOver && !own ? null : parts.model().text();
        keys.setTypingOver(typingOver);
        entry.setVisible(!own);
        awaitsFocus = true;
        edit = fresh;
        cell.set(at);
        host.surface().invalidate();
        return edit != null;
    }

    private EditorHelp helpFor(CellIndex at, @Nullable Column column) {
        if (column == null) {
            return EditorHelp.NONE;
        }
        Session session = new Session();
        Callback<StringProperty, Node> factory = column.editorFactory();
        if (factory != null) {
            return Callbacks.get(() -> new OwnEditor(session, entry, values.text(at), factory), EditorHelp.NONE);
        }
        return switch (column.type().editor()) {
            case CHOICE -> new ChoiceHelp(session, entry, column.type().choices(), host.metrics());
            case DATE -> new CalendarHelp(session, entry, column.type());
            case AUTO, TEXT, CHECK -> EditorHelp.NONE;
        };
    }

    private void close(Edit ending) {
        if (!ending.equals(edit)) {
            return;
        }
        boolean hadFocus = entry.getScene() != null && holds(entry.getScene().getFocusOwner());
        parts.inputMethod().discard();
        edit = null;
        interruption = null;
        awaitsFocus = false;
        forgetRefusal(ending);
        if (hadFocus) {
            host.control().requestFocus();
        }
        ending.help.close();
        entry.setVisible(false);
        host.restoreEditor();
        host.surface().invalidate();
        cell.set(null);
    }

    /** Returns the node by which a screen reader knows the heading over the edit. */
    private @Nullable Object heading() {
        CellIndex at = cell.get();
        Object column = at == null
                ? null
                : host.control().queryAccessibleAttribute(AccessibleAttribute.COLUMN_AT_INDEX, at.column());
        return column instanceof Node node ? node.queryAccessibleAttribute(AccessibleAttribute.HEADER) : null;
    }

    private void finishComposing() {
        if (edit != null && !edit.applying) {
            parts.inputMethod().finish();
        }
    }

    private EditorHelp help() {
        return edit == null ? EditorHelp.NONE : edit.help;
    }

    private void applyUnlessRefused() {
        if (!isRefused()) {
            apply();
        }
    }

    private void load(String text) {
        loading = true;
        parts.content().load(text);
        loading = false;
    }

    private void textChanged() {
        widener.run();
        Edit current = edit;
        CellIndex at = cell.get();
        if (current != null && at != null) {
            if (current.refused) {
                // A refused edit may have been scrolled away.
                view.reveal(at);
            }
            forgetRefusal(current);
            if (!loading) {
                current.help.typed();
            }
        }
    }

    private void forgetRefusal(Edit current) {
        if (current.refused) {
            current.refused = false;
            host.showError("");
            message.clear();
        }
    }

    private final class KeyTarget implements CellEditorKeys.Target {
        @Override
        public EditorHelp help() {
            return GridEditor.this.help();
        }

        /** If the edit sorts its record away, the step that follows must still lead to the one that was next to it. */
        @Override
        public boolean applyAndLeave(int rows) {
            Edit leaving = edit;
            CellIndex from = actions.cursor();
            CellIndex next = rows == 0 ? from : actions.neighbour(from, GridAxis.ROW, rows);
            if (next.equals(from)) {
                return apply();
            }
            int choices = actions.choices();
            Optional<CellIndex> found = applyAndFind(next);
            if (leaving != null && leaving.equals(edit)) {
                return false;
            }
            found.filter(now -> choices == actions.choices() && !(from.equals(actions.cursor()) && now.equals(next)))
                    .ifPresent(now ->
                            actions.selection().setAnchor(now.with(GridAxis.ROW, Math.max(0, now.row() - rows))));
            return true;
        }

        @Override
        public void cancel() {
            GridEditor.this.cancel();
        }
    }

    private final class Session implements EditorHelp.Session {
        @Override
        public String text() {
            return parts.model().text();
        }

        @Override
        public void load(String text) {
            GridEditor.this.load(text);
        }

        @Override
        public void apply() {
            GridEditor.this.apply();
        }

        @Override
        public @Nullable Bounds onScreen() {
            CellIndex at = cell.get();
            return at == null ? null : host.control().localToScreen(view.bbox(at));
        }

        @Override
        public boolean leaveBy(KeyEvent key) {
            return keys.leaveBy(key);
        }
    }
}
