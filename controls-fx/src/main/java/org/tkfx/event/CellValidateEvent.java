package org.tkfx.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.event.EventType;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.EditCause;

/**
 * Asks whether a text may be stored. In a list the column is 0, and the row the index. In a typed column of a grid the
 * texts are plain, which is the same in every locale: {@code 1234.5}, {@code 2026-12-31}, {@code 17:30}, {@code true}.
 */
public final class CellValidateEvent extends CellEvent {
    private static final long serialVersionUID = 1L;

    /** The question. A handler that throws has refused. */
    public static final EventType<CellValidateEvent> VALIDATE = new EventType<>(ANY, "TK_CELL_VALIDATE");

    private final String oldText;
    private final EditCause cause;

    /** These two are shared with the copies that JavaFX makes on the way. */
    private final AtomicReference<String> newText;

    private final AtomicReference<@Nullable String> refusal = new AtomicReference<>();

    /** Creates the question about what the user has typed in a cell. */
    public CellValidateEvent(CellIndex cell, String oldText, String newText) {
        this(cell, oldText, newText, EditCause.TYPING);
    }

    /** Creates the question about a cell. */
    public CellValidateEvent(CellIndex cell, String oldText, String newText, EditCause cause) {
        super(VALIDATE, cell);
        this.cause = cause;
        this.oldText = oldText;
        this.newText = new AtomicReference<>(newText);
    }

    /** Returns what the user has done. */
    public EditCause getCause() {
        return cause;
    }

    /** Returns the text before the edit. */
    public String getOldText() {
        return oldText;
    }

    /** Returns the text that would be stored. */
    public String getNewText() {
        return requireNonNull(newText.get());
    }

    /** Has another text stored in place of the user's. */
    public void correct(String text) {
        newText.set(requireNonNull(text, "text"));
    }

    /**
     * Refuses the text, and with it the whole of a paste or another step. An editor stays open. The user is shown the
     * message, or for a null or empty one a general one.
     */
    public void reject(@Nullable String message) {
        refusal.set(requireNonNullElse(message, ""));
    }

    /** Returns the message of a handler that has refused. */
    public Optional<String> getRefusal() {
        return Optional.ofNullable(refusal.get());
    }
}
