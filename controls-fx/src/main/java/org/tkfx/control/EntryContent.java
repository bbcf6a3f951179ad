package org.tkfx.control;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.StringPropertyBase;
import javafx.css.PseudoClass;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.entry.Edit;
import org.tkfx.core.entry.EditHistory;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.value.State;
import org.tkfx.event.ValidateEvent;
import org.tkfx.event.ValidateEvent.Action;
import org.tkfx.event.ValidateEvent.Trigger;
import org.tkfx.internal.Callbacks;

/** The one way by which an entry's text changes: through validation, into the model, the history and the property. */
final class EntryContent {
    /** Who makes an edit. */
    enum Origin {
        PROGRAM,
        /** The user, with one key among many; undo takes a run of these back together. */
        KEYSTROKE,
        /** The user, in any other way. */
        USER,
        UNDO,
        REDO
    }

    /** Whether a proposed value stands; if it does not, a handler may have named another. */
    private record Verdict(boolean accepted, Optional<String> correction) {
        static final Verdict ACCEPTED = new Verdict(true, Optional.empty());
        static final Verdict DROPPED = new Verdict(false, Optional.empty());
    }

    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    final EntryModel model = new EntryModel();
    final EditHistory history = new EditHistory();
    final TextProperty text = new TextProperty();
    final ReadOnlyBooleanWrapper invalid;

    private final EntryBase entry;
    private boolean validating;
    private boolean valueRefused;

    EntryContent(EntryBase entry) {
        this.entry = entry;
        invalid = new ReadOnlyBooleanWrapper(entry, "invalid");
        invalid.addListener((property, before, now) -> entry.pseudoClassStateChanged(INVALID, now));
    }

    /** Makes an edit if the state and the validation allow it. The user's edits leave the caret after them. */
    void edit(Edit edit, Origin origin) {
        if (edit.isEmpty() || entry.getState() != State.NORMAL || text.isBound()) {
            return;
        }
        String proposed = edit.applyTo(model.text());
        boolean inserts = !edit.inserted().isEmpty();
        ValidateEvent question = new ValidateEvent(
                ValidateEvent.VALIDATE,
                Trigger.KEY,
                inserts ? Action.INSERT : Action.DELETE,
                edit.start(),
                inserts ? edit.inserted() : edit.removed(),
                model.text(),
                proposed);
        Verdict verdict = entry.validates(question, origin != Origin.PROGRAM) ? judge(question) : Verdict.ACCEPTED;
        if (verdict.accepted()) {
            commit(edit, origin, edit.end());
        }
        verdict.correction().ifPresent(value -> {
            // The caret keeps the text that follows it, which is what a handler that reformats the input wants.
            int caret = value.length() - (proposed.length() - edit.end());
            commit(
                    Edit.between(model.text(), value),
                    origin == Origin.UNDO || origin == Origin.REDO ? Origin.USER : origin,
                    caret);
        });
    }

    /** Judges the present value because the focus has moved, if the entry does that. */
    void focusChanged(boolean focused) {
        // A refused keystroke has left nothing behind that is wrong.
        invalid.set(valueRefused);
        ValidateEvent question = aboutValue(focused ? Trigger.FOCUSIN : Trigger.FOCUSOUT, model.text());
        if (entry.validates(question, false)) {
            check(question);
        }
    }

    /** Judges the present value, whatever the entry's mode. */
    boolean validate() {
        return check(aboutValue(Trigger.FORCED, model.text()));
    }

    private boolean check(ValidateEvent question) {
        Verdict verdict = judge(question);
        boolean valid = verdict.accepted() || verdict.correction().isPresent();
        valueRefused = !valid && model.text().equals(question.getCurrentValue());
        invalid.set(valueRefused);
        verdict.correction().filter(value -> !text.isBound()).ifPresent(text::take);
        return valid;
    }

    private ValidateEvent aboutValue(Trigger trigger, String value) {
        return new ValidateEvent(ValidateEvent.VALIDATE, trigger, Action.CHECK, -1, "", model.text(), value);
    }

    /** What a handler does to the entry is not validated in turn, and overrides the change that was proposed. */
    private Verdict judge(ValidateEvent question) {
        if (validating) {
            return Verdict.ACCEPTED;
        }
        validating = true;
        try {
            Verdict verdict = askHandlers(question);
            return model.text().equals(question.getCurrentValue()) ? verdict : Verdict.DROPPED;
        } finally {
            validating = false;
        }
    }

    private Verdict askHandlers(ValidateEvent question) {
        if (entry.obeysOwnRules(question)) {
            if (!fire(question)) {
                return Verdict.DROPPED;
            }
            if (!question.isRejected() || question.getCorrection().isPresent()) {
                return new Verdict(question.getCorrection().isEmpty(), question.getCorrection());
            }
        }
        invalid.set(true);
        ValidateEvent refusal = new ValidateEvent(
                ValidateEvent.INVALID,
                question.getTrigger(),
                question.getAction(),
                question.getIndex(),
                question.getChange(),
                question.getCurrentValue(),
                question.getProposedValue());
        refusal.reject();
        return fire(refusal) ? new Verdict(false, refusal.getCorrection()) : Verdict.DROPPED;
    }

    private boolean fire(ValidateEvent event) {
        boolean handled = Callbacks.fire(entry, event);
        if (!handled) {
            entry.validationFailed();
        }
        return handled;
    }

    private void commit(Edit edit, Origin origin, int caret) {
        model.apply(edit);
        switch (origin) {
            case PROGRAM -> history.clear();
            case UNDO -> history.undid();
            case REDO -> history.redid();
            case KEYSTROKE, USER -> {
                if (!edit.isEmpty()) {
                    history.add(edit, origin == Origin.KEYSTROKE);
                }
            }
        }
        if (origin != Origin.PROGRAM) {
            model.clearSelection();
            model.setCaret(caret);
            model.setAnchor(caret);
            entry.revealCaret();
        }
        text.take(model.text());
    }

    /** The bindable text. Setting it is validated; a value from a one-way binding cannot be refused. */
    final class TextProperty extends StringPropertyBase {
        TextProperty() {
            super("");
        }

        @Override
        public Object getBean() {
            return entry;
        }

        @Override
        public String getName() {
            return "text";
        }

        @Override
        public void set(@Nullable String newValue) {
            String value = requireNonNullElse(newValue, "");
            ValidateEvent question = aboutValue(Trigger.FORCED, value);
            if (isBound() || value.equals(model.text()) || !entry.validates(question, false)) {
                take(value);
                return;
            }
            Verdict verdict = judge(question);
            if (verdict.accepted()) {
                take(value);
            } else {
                verdict.correction().ifPresent(this::take);
                // A two-way binding is deaf while it sets this property. Told later, it sets its other end back.
                Platform.runLater(this::fireValueChangedEvent);
            }
        }

        @Override
        protected void invalidated() {
            String value = requireNonNullElse(get(), "");
            if (!value.equals(model.text())) {
                model.setText(value);
                history.clear();
            }
            valueRefused = false;
            invalid.set(false);
            entry.textChanged();
        }

        private void take(String value) {
            super.set(value);
        }
    }
}
