package org.tkfx.internal.list;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Control;
import javafx.scene.input.InputEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.CellIndex;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.Threads;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.input.EditFocus;

/**
 * The entry that edits a list's item in place. The edit is tied to its record and not to a row. It ends by being
 * applied, and a text that is refused keeps it open.
 */
public final class ListEditor {
    private static final PseudoClass EDITING = PseudoClass.getPseudoClass("editing");

    private final ListHost host;
    private final ListKind kind;
    private final ListActions actions;
    private final ListContent<?> content;
    private final ReadOnlyIntegerWrapper index;
    private final ReadOnlyObjectWrapper<@Nullable Control> entry = new ReadOnlyObjectWrapper<>();
    private @Nullable Edit edit;

    /** Whether the program is being asked about the text, or is storing it. */
    private boolean applying;

    private boolean awaitsFocus;
    private boolean wasInView;

    /** Whether an edit was given up under the user's fingers, who may not have noticed. */
    private boolean cutShort;

    /** The control's side. */
    public interface Host {
        /** Returns whether the user may begin an edit. */
        boolean isEditable();

        /** Returns the parts of the entry, which is made when it is first asked for. */
        EntryParts editor();

        /** Gives the entry the list's keys. */
        void prepareEditor();

        /** Judges the text by the entry's own rules, and marks it if it is wrong. */
        boolean isEditorValid();

        /** Marks the entry's text as wrong for a reason, or with the empty string takes the mark away. */
        void showError(String message);

        /** Gives an item a text if the list knows how. */
        void store(int index, String text);
    }

    /** An edit that is under way. */
    private static final class Edit {
        final @Nullable Object record;

        /** The entry's text at the start. While it is the same, the item is left alone. */
        final String untouched;

        Edit(@Nullable Object record, String untouched) {
            this.record = record;
            this.untouched = untouched;
        }
    }

    ListEditor(ListHost host, ListKind kind, ListActions actions) {
        this.host = host;
        this.kind = kind;
        this.actions = actions;
        content = actions.content();
        index = new ReadOnlyIntegerWrapper(host.control(), "editingIndex", ListState.NONE);
    }

    /** Returns the item that is being edited, or -1. */
    public ReadOnlyIntegerProperty indexProperty() {
        return index.getReadOnlyProperty();
    }

    /** Returns the entry once there has been an edit, for the skin to show. */
    public ReadOnlyObjectProperty<@Nullable Control> entryProperty() {
        return entry.getReadOnlyProperty();
    }

    /** Gives a new entry its keys, and starts to watch it. */
    public void adopt(EntryParts parts) {
        Control field = parts.control();
        field.getStyleClass().add("cell-editor");
        field.setManaged(false);
        field.setVisible(false);
        field.setFocusTraversable(false);
        parts.access().labelBy(() -> host.control().queryAccessibleAttribute(AccessibleAttribute.LABELED_BY));
        parts.actions().takeLineBreaks();
        parts.keys().provide("applyEdit", this::apply);
        parts.keys().provide("cancelEdit", this::cancel);
        Stream.of("Return", "Tab", "Shift-Tab").forEach(key -> parts.keys().bind(key, "applyEdit"));
        parts.keys().bind("Escape", "cancelEdit");
        parts.content().textProperty().addListener((property, before, now) -> {
            host.showError("");
            host.surface().invalidate();
        });
        parts.status()
                .messageProperty()
                .addListener((property, before, now) -> host.surface().invalidate());
        // The user must see what a key changes, also after scrolling away.
        Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_TYPED, InputMethodEvent.INPUT_METHOD_TEXT_CHANGED)
                .forEach(type -> field.addEventFilter(type, event -> {
                    if (!(event instanceof KeyEvent key && key.getCode().isModifierKey())) {
                        reveal();
                    }
                }));
        EditFocus.watch(host.control(), (before, now) -> field.equals(before), this::apply, this::finish);
        host.control().focusedProperty().addListener((property, before, focused) -> {
            cutShort &= focused;
            if (focused && !applying) {
                takeFocus();
            }
        });
    }

    /** Opens the editor on an item, unless the program refuses that or the text of the edit before. */
    public boolean start(int wanted) {
        Threads.check(host.control());
        if (edit != null && wanted == at() && !applying) {
            takeFocus();
            return true;
        }
        int asked = applying ? ListState.NONE : actions.following(wanted, this::apply);
        if (edit != null || !canEdit(asked)) {
            return false;
        }
        EditNotifyEvent question = new EditNotifyEvent(new CellIndex(0, asked));
        boolean[] answered = {false};
        int found = actions.following(asked, () -> answered[0] = Callbacks.fire(host.control(), question));
        if (!answered[0]
                || question.isRejected()
                || edit != null
                || !canEdit(found)
                || host.editor().content().isHeld()) {
            return false;
        }
        open(found);
        return edit != null;
    }

    /** Ends the edit that is under way and stores its text. Returns false if that is refused, and the edit goes on. */
    public boolean apply() {
        Threads.check(host.control());
        if (edit != null && !applying) {
            host.editor().inputMethod().finish();
        }
        Edit current = edit;
        if (current == null || applying) {
            return current == null;
        }
        if (text().equals(current.untouched)) {
            cancel();
            return true;
        }
        applying = true;
        Optional<EditDoneEvent> done;
        try {
            done = validateAndStore(current);
        } finally {
            applying = false;
        }
        followRecord();
        cutShort = false;
        done.ifPresent(this::announce);
        return edit != current;
    }

    /** Ends the edit that is under way, and leaves the item as it was. */
    public void cancel() {
        Threads.check(host.control());
        Control field = entry.get();
        if (edit != null && field != null) {
            host.editor().inputMethod().discard();
            edit = null;
            awaitsFocus = false;
            content.state().put(ListState.Mark.EDIT, ListState.NONE);
            if (field.getScene() != null && field.equals(field.getScene().getFocusOwner())) {
                host.control().requestFocus();
            }
            field.setVisible(false);
            host.showError("");
            publish();
        }
    }

    /** Ends an edit that cannot go on: its text is stored if it is good. */
    public void finish() {
        if (!applying && !apply()) {
            cancel();
        }
    }

    boolean isOpen() {
        return edit != null;
    }

    /**
     * Keeps the keys that were meant for an edit that is gone from acting on another item. That ends with the key that
     * would have ended the edit, or with anything but typing.
     */
    void guard(InputEvent event) {
        if (!cutShort || !(event instanceof KeyEvent key)) {
            cutShort = false;
            return;
        }
        KeyCode code = key.getCode();
        boolean ends = code == KeyCode.ENTER || code == KeyCode.ESCAPE;
        cutShort = !ends && !code.isNavigationKey() && code != KeyCode.TAB && !key.isShortcutDown();
        if (cutShort || ends) {
            event.consume();
        }
    }

    /** Returns whether an event is aimed at the entry. */
    boolean isTarget(Event event) {
        Control field = entry.get();
        return field != null && Lineage.isWithin(event.getTarget(), field);
    }

    /** Shows the editor and gives it the keys, now or as soon as it is in the scene. */
    void takeFocus() {
        Control field = entry.get();
        if (edit != null && field != null) {
            reveal();
            awaitsFocus = field.getScene() == null;
            field.requestFocus();
        }
    }

    /** Goes along to where the record is after a change of the items, or gives the edit up if it is gone. */
    void followRecord() {
        if (edit == null || applying) {
            return;
        }
        if (!holdsRecord(edit)) {
            boolean typing = host.editor().control().isFocused();
            cancel();
            cutShort = typing;
        } else if (at() != index.get()) {
            if (wasInView) {
                reveal();
            }
            publish();
        }
    }

    /** Hears that a frame has been drawn, during which no data may change. */
    void drawn() {
        if (edit != null) {
            wasInView = kind.layout().shows(at());
            if (awaitsFocus) {
                takeFocus();
            }
            if (!actions.isChoosable(at())) {
                Platform.runLater(this::finish);
            }
        }
    }

    private boolean canEdit(int item) {
        return actions.isChoosable(item) && kind.takesText(item);
    }

    private void open(int item) {
        EntryParts parts = host.editor();
        entry.set(parts.control());
        host.prepareEditor();
        parts.content().load(kind.editedText(item));
        parts.actions().selectAll();
        parts.view().showFirst(0);
        parts.control().setVisible(true);
        content.state().put(ListState.Mark.EDIT, item);
        edit = new Edit(content.recordAt(item).orElse(null), text());
        wasInView = true;
        cutShort = false;
        takeFocus();
        publish();
    }

    /** Closes the editor and returns the news, unless the text is refused or there is nothing to tell. */
    private Optional<EditDoneEvent> validateAndStore(Edit current) {
        host.showError("");
        if (!host.isEditorValid() || !holdsRecord(current)) {
            return Optional.empty();
        }
        CellValidateEvent question = new CellValidateEvent(new CellIndex(0, at()), current.untouched, text());
        boolean[] answered = {false};
        Succession.follow(actions, at(), () -> answered[0] = Callbacks.fire(host.control(), question));
        Optional<String> refusal = answered[0] ? question.getRefusal() : Optional.of("");
        if (refusal.isPresent()) {
            refuse(refusal.get());
            return Optional.empty();
        }
        // A handler may have ended the edit, or have stored the text by replacing the record.
        if (edit != current || !holdsRecord(current)) {
            return Optional.empty();
        }
        try {
            int now = store(question.getNewText());
            cancel();
            return Optional.of(new EditDoneEvent(new CellIndex(0, now), current.untouched, question.getNewText()));
        } catch (RuntimeException unreadable) {
            refuse(unreadable instanceof NumberFormatException ? null : unreadable.getMessage());
            return Optional.empty();
        }
    }

    /** Returns where the item is with its new text or, if a filter has left it out, where it was. */
    private int store(String text) {
        int before = at();
        int now = Succession.follow(actions, before, () -> host.store(before, text));
        return now != ListState.NONE ? now : before;
    }

    /** The program may store the text only now, and need not say so. */
    private void announce(EditDoneEvent news) {
        int now = Succession.follow(actions, news.getRow(), () -> Callbacks.fire(host.control(), news));
        if (now >= 0 && now < actions.size()) {
            content.refresh(now, now + 1);
            if (now != news.getRow() && wasInView) {
                actions.reveal(now);
            }
        }
    }

    private void refuse(@Nullable String message) {
        if (edit != null) {
            host.showError(message == null || message.isBlank() ? Phrases.get("tkfx.entry.unreadable") : message);
            reveal();
        }
    }

    /**
     * The mark also passes to an item that is set in its record's place, which is another record unless it is equal.
     */
    private boolean holdsRecord(Edit current) {
        return at() != ListState.NONE
                && content.faults()
                        .get(
                                () -> Objects.equals(
                                        current.record, content.recordAt(at()).orElse(null)),
                                false);
    }

    private int at() {
        return content.state().get(ListState.Mark.EDIT);
    }

    private String text() {
        return host.editor().model().text();
    }

    private void reveal() {
        if (at() != ListState.NONE) {
            actions.reveal(at());
        }
    }

    private void publish() {
        host.control().pseudoClassStateChanged(EDITING, edit != null);
        host.surface().invalidate();
        Callbacks.run(() -> index.set(at()));
    }
}
