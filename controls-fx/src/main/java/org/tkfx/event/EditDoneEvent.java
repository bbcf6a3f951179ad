package org.tkfx.event;

import javafx.event.EventType;
import org.tkfx.core.value.CellIndex;

/** Tells that the user has changed a cell's text: by editing, pasting, cutting, deleting, undoing or redoing. */
public final class EditDoneEvent extends CellEvent {
    private static final long serialVersionUID = 1L;

    /** The cell has its new text. */
    public static final EventType<EditDoneEvent> EDIT_DONE = new EventType<>(ANY, "TK_EDIT_DONE");

    private final String oldText;
    private final String newText;

    /** Creates the news of one cell. */
    public EditDoneEvent(CellIndex cell, String oldText, String newText) {
        super(EDIT_DONE, cell);
        this.oldText = oldText;
        this.newText = newText;
    }

    /** Returns the text before the edit. */
    public String getOldText() {
        return oldText;
    }

    /** Returns the text after the edit. */
    public String getNewText() {
        return newText;
    }
}
