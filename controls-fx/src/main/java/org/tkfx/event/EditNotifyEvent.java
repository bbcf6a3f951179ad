package org.tkfx.event;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.event.EventType;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.EditCause;

/**
 * Asks whether a cell may be edited: before its editor opens, and before a paste, a cut, Delete, a fill, undo or redo
 * changes it.
 */
public final class EditNotifyEvent extends CellEvent {
    private static final long serialVersionUID = 1L;

    /** The question. A handler that throws has refused. */
    public static final EventType<EditNotifyEvent> EDIT_NOTIFY = new EventType<>(ANY, "TK_EDIT_NOTIFY");

    /** Shared with the copies that JavaFX makes on the way. */
    private final AtomicBoolean rejected = new AtomicBoolean();

    private final EditCause cause;

    /** Creates the question whether a cell's editor may open. */
    public EditNotifyEvent(CellIndex cell) {
        this(cell, EditCause.TYPING);
    }

    /** Creates the question about a cell. */
    public EditNotifyEvent(CellIndex cell, EditCause cause) {
        super(EDIT_NOTIFY, cell);
        this.cause = cause;
    }

    /** Returns what the user has done. */
    public EditCause getCause() {
        return cause;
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
