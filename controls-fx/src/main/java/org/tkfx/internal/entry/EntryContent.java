package org.tkfx.internal.entry;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.StringProperty;
import javafx.beans.property.StringPropertyBase;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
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
public final class EntryContent {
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

    private final EntryHost host;
    private final EntryModel model;
    private final EntryView view;
    private final EntrySelection selection;
    private final EditHistory history = new EditHistory();
    private final TextProperty text = new TextProperty();
    private final ReadOnlyBooleanWrapper invalid;
    private boolean validating;

    /** Whether the present text was judged and refused, as opposed to an edit that never happened. */
    private boolean valueRefused;

    EntryContent(EntryHost host, EntryModel model, EntryView view, EntrySelection selection) {
        this.host = host;
        this.model = model;
        this.view = view;
        this.selection = selection;
        invalid = new ReadOnlyBooleanWrapper(host.control(), "invalid");
        invalid.addListener((property, before, now) -> host.control().pseudoClassStateChanged(INVALID, now));
    }

    /** Returns the bindable text. */
    public StringProperty textProperty() {
        return text;
    }

    /** Returns whether the last input or check was refused. */
    public ReadOnlyBooleanProperty invalidProperty() {
        return invalid.getReadOnlyProperty();
    }

    /** Replaces a range for the program, if the state and the validation allow it. */
    public void replace(int from, int to, String inserted) {
        edit(Edit.of(model.text(), from, to, inserted), Origin.PROGRAM);
    }

    boolean canUndo() {
        return history.canUndo();
    }

    boolean canRedo() {
        return history.canRedo();
    }

    void undo() {
        edit(history.nextUndo(), Origin.UNDO);
    }

    void redo() {
        edit(history.nextRedo(), Origin.REDO);
    }

    /** Makes an edit if the state and the validation allow it. The user's edits leave the caret after them. */
    void edit(Edit edit, Origin origin) {
        if (edit.isEmpty() || host.state() != State.NORMAL || text.isBound()) {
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
        Verdict verdict = host.validates(question, origin != Origin.PROGRAM) ? judge(question) : Verdict.ACCEPTED;
        if (verdict.accepted()) {
            commit(edit, origin, edit.end());
        }
        verdict.correction().ifPresent(value -> {
            // The caret keeps its distance from the end, which suits a handler that reformats the input.
            int caret = value.length() - (proposed.length() - edit.end());
            commit(
                    Edit.between(model.text(), value),
                    origin == Origin.UNDO || origin == Origin.REDO ? Origin.USER : origin,
                    caret);
        });
    }

    /** Judges the present value because the focus has moved, if the entry does that. */
    void focusChanged(boolean focused) {
        // A refused keystroke left the text as it was, so its mark goes with the focus.
        invalid.set(valueRefused);
        ValidateEvent question = aboutValue(focused ? Trigger.FOCUSIN : Trigger.FOCUSOUT, model.text());
        if (host.validates(question, false)) {
            check(question);
        }
    }

    /** Judges the present value, whatever the entry's mode. */
    public boolean validate() {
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

    /** Asks for a verdict. If a handler changes the text itself, that is not validated, and the proposal is dropped. */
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
        if (host.obeysOwnRules(question)) {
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
        boolean handled = Callbacks.fire(host.control(), event);
        if (!handled) {
            host.validationFailed();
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
            view.revealCaret();
        }
        text.take(model.text());
    }

    /** The bindable text. Setting it is validated; a value from a one-way binding cannot be refused. */
    private final class TextProperty extends StringPropertyBase {
        TextProperty() {
            super("");
        }

        @Override
        public Object getBean() {
            return host.control();
        }

        @Override
        public String getName() {
            return "text";
        }

        @Override
        public void set(@Nullable String newValue) {
            String value = requireNonNullElse(newValue, "");
            ValidateEvent question = aboutValue(Trigger.FORCED, value);
            if (isBound() || value.equals(model.text()) || !host.validates(question, false)) {
                take(value);
                return;
            }
            Verdict verdict = judge(question);
            if (verdict.accepted()) {
                take(value);
            } else {
                verdict.correction().ifPresent(this::take);
                // A two-way binding ignores changes while it sets this property. Told later, it resets its other end.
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
            selection.publish();
            if (host.prefColumnCount() <= 0) {
                host.control().requestLayout();
            }
            host.control().notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        }

        private void take(String value) {
            super.set(value);
        }
    }
}
