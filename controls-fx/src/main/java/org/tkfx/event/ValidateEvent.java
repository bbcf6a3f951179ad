package org.tkfx.event;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.event.EventType;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether an entry may take a value, or tells that it was refused.
 *
 * <pre>{@code
 * entry.setOnValidate(event -> {
 *     if (event.getProposedValue().contains(" ")) {
 *         event.reject();
 *     }
 * });
 * }</pre>
 */
public final class ValidateEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** Both kinds. */
    public static final EventType<ValidateEvent> ANY = newFamily("TK_VALIDATION");

    /** A value is proposed; it stands unless a handler rejects or corrects it. */
    public static final EventType<ValidateEvent> VALIDATE = new EventType<>(ANY, "TK_VALIDATE");

    /** A value was rejected. A handler may still correct it. */
    public static final EventType<ValidateEvent> INVALID = new EventType<>(ANY, "TK_INVALID");

    /** What is being done to the text. */
    public enum Action {
        /** Text goes in, perhaps in place of the selection. */
        INSERT,
        /** Text goes out. */
        DELETE,
        /** No edit: the whole value is judged. */
        CHECK
    }

    /** What set the validation off. */
    public enum Trigger {
        /** An edit. */
        KEY,
        /** The focus has arrived. */
        FOCUSIN,
        /** The focus has left. */
        FOCUSOUT,
        /** The program has called {@code validate} or set the text. */
        FORCED
    }

    /** Shared by the copies that JavaFX makes of an event as it travels. */
    private static final class Answer {
        private boolean rejected;
        private @Nullable String correction;
    }

    private final Trigger trigger;
    private final Action action;
    private final int index;
    private final String change;
    private final String currentValue;
    private final String proposedValue;
    private final transient Answer answer = new Answer();

    /** Creates an event that nobody has answered yet. */
    public ValidateEvent(
            EventType<ValidateEvent> type,
            Trigger trigger,
            Action action,
            int index,
            String change,
            String currentValue,
            String proposedValue) {
        super(type);
        this.trigger = trigger;
        this.action = action;
        this.index = index;
        this.change = change;
        this.currentValue = currentValue;
        this.proposedValue = proposedValue;
    }

    /** Returns what set the validation off. */
    public Trigger getTrigger() {
        return trigger;
    }

    /** Returns what is being done to the text. */
    public Action getAction() {
        return action;
    }

    /** Returns where the edit happens, or -1 if there is none. */
    public int getIndex() {
        return index;
    }

    /** Returns the text that goes in or out, or the empty string if there is no edit. */
    public String getChange() {
        return change;
    }

    /** Returns the value before the change. */
    public String getCurrentValue() {
        return currentValue;
    }

    /** Returns the value as it would be. */
    public String getProposedValue() {
        return proposedValue;
    }

    /** Refuses the proposed value. */
    public void reject() {
        answer.rejected = true;
    }

    /** Returns whether a handler has refused the proposed value. */
    public boolean isRejected() {
        return answer.rejected;
    }

    /** Has the entry take this value in place of the proposed one, with no further validation. */
    public void correct(String value) {
        answer.correction = requireNonNull(value, "value");
    }

    /** Returns the value that a handler wants in place of the proposed one. */
    public Optional<String> getCorrection() {
        return Optional.ofNullable(answer.correction);
    }
}
