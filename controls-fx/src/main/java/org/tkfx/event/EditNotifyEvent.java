package org.tkfx.event;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.event.EventType;
import org.tkfx.core.value.CellIndex;

/**
 * Asks whether a cell may be edited: before its editor opens, and before a paste, a cut, Delete, undo or redo changes
 * it.
 */
public final class EditNotifyEvent extends CellEvent {
    private static final long serialVersionUID = 1L;

    /** The question. A handler that throws has refused. */
    public static final EventType<EditNotifyEvent> EDIT_NOTIFY = new EventType<>(ANY, "TK_EDIT_NOTIFY");

    /** Shared with the copies that JavaFX makes on the way. */
    private final AtomicBoolean rejected = new AtomicBoolean();

    /** Creates the question about a cell. */
    public EditNotifyEvent(CellIndex cell) {
        super(EDIT_NOTIFY, cell);
    }

    /** Refuses the edit. */
    public void reject() {
        rejected.set(true);
    }

    /** Returns whether a handler has refused. */
    public boolean isRejected() {
        return rejected.get();
    }
}
