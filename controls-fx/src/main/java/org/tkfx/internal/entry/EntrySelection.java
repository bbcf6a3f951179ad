package org.tkfx.internal.entry;

import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.IndexRange;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.value.State;
import org.tkfx.internal.Threads;

/** Moves an entry's caret and selection, and keeps the properties that show them current. */
public final class EntrySelection {
    private final EntryHost host;
    private final EntryModel model;
    private final ReadOnlyIntegerWrapper caret;
    private final ReadOnlyObjectWrapper<IndexRange> range;

    EntrySelection(EntryHost host, EntryModel model) {
        this.host = host;
        this.model = model;
        caret = new ReadOnlyIntegerWrapper(host.control(), "caretPosition");
        range = new ReadOnlyObjectWrapper<>(host.control(), "selection", new IndexRange(0, 0));
    }

    /** Returns the caret's position. */
    public ReadOnlyIntegerProperty caretProperty() {
        return caret.getReadOnlyProperty();
    }

    /** Returns the selected range; with no selection, the empty range at the caret. */
    public ReadOnlyObjectProperty<IndexRange> rangeProperty() {
        return range.getReadOnlyProperty();
    }

    /** Moves the caret, and leaves the selection as it is. */
    public void setCaret(int index) {
        Threads.check(host.control());
        model.setCaret(index);
        publish();
    }

    /** Changes the model's selection, unless the entry is disabled. */
    public void change(Runnable change) {
        Threads.check(host.control());
        if (host.state() != State.DISABLED) {
            change.run();
            host.exportSelection();
            publish();
        }
    }

    /** Selects nothing, in any state. */
    public void drop() {
        model.clearSelection();
        publish();
    }

    /** Brings the properties, the screen reader and the skin up to date with the model. */
    void publish() {
        caret.set(model.caret());
        IndexRange now = model.hasSelectedText()
                ? new IndexRange(model.selectionStart(), model.selectionEnd())
                : new IndexRange(model.caret(), model.caret());
        if (!now.equals(range.get())) {
            range.set(now);
            host.control().notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_START);
            host.control().notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_END);
        }
        host.surface().invalidate();
    }
}
