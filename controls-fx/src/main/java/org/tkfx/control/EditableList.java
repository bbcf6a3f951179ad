package org.tkfx.control;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.event.EventHandler;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * A list whose items can be edited in place, with the grid's events.
 *
 * <pre>{@code
 * list.setEditable(true);
 * list.setOnValidate(event -> {
 *     if (event.getNewText().isBlank()) {
 *         event.reject("A task needs a name");
 *     }
 * });
 * list.setOnEditDone(event -> tasks.get(event.getRow()).setName(event.getNewText()));
 * }</pre>
 *
 * <p>The list itself stores the text in a display item of its own, in place of a string, or as what its converter makes
 * of it. For any other item that is the program's job.
 *
 * @param <T> the class of the items
 */
public abstract class EditableList<T> extends ListBase<T> {
    static final OptionTable OPTIONS = ListBase.OPTIONS.extend(EditableList.class);
    static final Option<Boolean, BooleanProperty> EDITABLE = OPTIONS.add("editable", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether F2 and a slow second click edit an item.");
    static final Option<EventHandler<EditNotifyEvent>, ObjectProperty<EventHandler<EditNotifyEvent>>> ON_EDIT_NOTIFY =
            OPTIONS.callback("onEditNotify", EditNotifyEvent.EDIT_NOTIFY)
                    .tk("-editnotifycmd")
                    .yielding()
                    .doc("Called before an item is edited; it can refuse.");
    static final Option<EventHandler<CellValidateEvent>, ObjectProperty<EventHandler<CellValidateEvent>>> ON_VALIDATE =
            OPTIONS.callback("onValidate", CellValidateEvent.VALIDATE)
                    .tk("-validatecommand")
                    .yielding()
                    .doc("Called before an edited text is stored; it can refuse, which keeps the editor open.");
    static final Option<EventHandler<EditDoneEvent>, ObjectProperty<EventHandler<EditDoneEvent>>> ON_EDIT_DONE =
            OPTIONS.callback("onEditDone", EditDoneEvent.EDIT_DONE)
                    .tk("-editdonecmd")
                    .yielding()
                    .doc("Called when the user has given an item another text.");

    private @Nullable TkEntry editor;

    EditableList(OptionTable table, String styleClass) {
        super(table, styleClass);
    }

    /**
     * Opens the editor on an item, be the list {@code editable} or not. Returns false if the item takes no text, if the
     * notify event is rejected, or if the text of an edit that is still open is refused.
     *
     * @throws TkException if there is no such item
     */
    public final boolean editSet(int index) {
        checkThread();
        return parts().editor().start(existing(checked(index)));
    }

    /** Opens the editor on an item; see {@link #editSet(int)}. */
    public final boolean editSet(String index) {
        return editSet(itemIndex(index));
    }

    /** Ends the edit that is under way, and stores its text. Returns false if that is refused, and the edit goes on. */
    public final boolean editApply() {
        return parts().editor().apply();
    }

    /** Ends the edit that is under way, and leaves the item as it was. */
    public final void editCancel() {
        parts().editor().cancel();
    }

    /** Returns the entry that edits the items, for example to give it a mask or make it {@code required}. */
    public final TkEntry getEditor() {
        if (editor == null) {
            editor = new TkEntry();
            // It asks for the width of its text.
            editor.setPrefColumnCount(0);
            parts().editor().adopt(EntryParts.ACCESS.of(editor));
        }
        return editor;
    }

    /** The index of the item that is being edited, or -1. <p>Initially: {@code -1}. No Tk switch, no CSS name. */
    public final ReadOnlyIntegerProperty editingIndexProperty() {
        return parts().editor().indexProperty();
    }

    public final int getEditingIndex() {
        return editingIndexProperty().get();
    }

    /** Gives an item a text if the list knows how. */
    void store(int index, String text) {
        if (content().itemAt(index).orElse(null) instanceof DisplayItem item && !(item instanceof RecordItem)) {
            item.setText(text);
        }
    }

    final int existing(int index) {
        if (index < 0 || index >= size()) {
            throw TkException.bad(
                    "index", index, size() == 0 ? "that of an item, and there is none" : "from 0 to " + (size() - 1));
        }
        return index;
    }

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if ((option.is(STATE) && isInert()) || (option.is(EDITABLE) && !isEditable())) {
            parts().editor().finish();
        }
    }

    /** The start of the host of a list that can be edited. */
    class EditingAdapter extends ListAdapter {
        @Override
        public boolean isEditable() {
            return EditableList.this.isEditable();
        }

        @Override
        public EntryParts editor() {
            return EntryParts.ACCESS.of(getEditor());
        }

        @Override
        public boolean isEditorValid() {
            return getEditor().validate();
        }

        @Override
        public void showError(String message) {
            getEditor().setErrorText(message);
        }

        @Override
        public void store(int index, String text) {
            EditableList.this.store(index, text);
        }

        @Override
        public void prepareEditor() {
            getEditor().setKeyMap(getKeyMap());
        }
    }

    /**
     * Whether F2, and a slow second click on the selected item, open the editor.
     * <p>Default: {@code false}. Tk: {@code -editable}. No CSS name.
     */
    public final BooleanProperty editableProperty() {
        return options.property(EDITABLE);
    }

    public final boolean isEditable() {
        return options.get(EDITABLE);
    }

    public final void setEditable(boolean value) {
        options.set(EDITABLE, value);
    }

    /**
     * Called before the editor opens; it can refuse.
     * <p>Default: {@code null}. Tk: {@code -editnotifycmd}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<EditNotifyEvent>> onEditNotifyProperty() {
        return options.property(ON_EDIT_NOTIFY);
    }

    public final @Nullable EventHandler<EditNotifyEvent> getOnEditNotify() {
        return options.find(ON_EDIT_NOTIFY);
    }

    public final void setOnEditNotify(@Nullable EventHandler<EditNotifyEvent> value) {
        options.set(ON_EDIT_NOTIFY, value);
    }

    /**
     * Called before an edited text is stored. It can correct the text, or refuse it and keep the editor open.
     * <p>Default: {@code null}. Tk: {@code -validatecommand}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<CellValidateEvent>> onValidateProperty() {
        return options.property(ON_VALIDATE);
    }

    public final @Nullable EventHandler<CellValidateEvent> getOnValidate() {
        return options.find(ON_VALIDATE);
    }

    public final void setOnValidate(@Nullable EventHandler<CellValidateEvent> value) {
        options.set(ON_VALIDATE, value);
    }

    /**
     * Called when the user has given an item another text. The item is drawn again after it.
     * <p>Default: {@code null}. Tk: {@code -editdonecmd}. No CSS name.
     */
    public final ObjectProperty<@Nullable EventHandler<EditDoneEvent>> onEditDoneProperty() {
        return options.property(ON_EDIT_DONE);
    }

    public final @Nullable EventHandler<EditDoneEvent> getOnEditDone() {
        return options.find(ON_EDIT_DONE);
    }

    public final void setOnEditDone(@Nullable EventHandler<EditDoneEvent> value) {
        options.set(ON_EDIT_DONE, value);
    }
}
