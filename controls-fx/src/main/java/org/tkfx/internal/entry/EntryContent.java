package org.tkfx.internal.entry;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.StringProperty;
import javafx.beans.property.StringPropertyBase;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.entry.Edit;
import org.tkfx.core.entry.EditHistory;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.value.State;
import org.tkfx.event.ValidateEvent;
import org.tkfx.event.ValidateEvent.Action;
import org.tkfx.event.ValidateEvent.Trigger;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;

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
    private boolean destroyed;

    /** Counts the changes of the text, which a handler may make and take back. */
    private int revision;

    /** Whether the listeners are hearing of a change. A text that one of them sets is a rewrite of it. */
    private boolean announcing;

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

    /** Starts afresh with a text, which is not validated and leaves nothing of the one before. */
    public void load(String value) {
        history.clear();
        model.clearSelection();
        text.take(value);
        valueRefused = false;
        invalid.set(false);
        selection.setCaret(model.text().length());
    }

    /** Forgets the edits, since their steps show what a mask hides or has hidden. */
    public void forgetEdits() {
        history.clear();
        revision++;
    }

    /** Stops following a binding, and validating what the program sets. */
    public void release() {
        destroyed = true;
        text.unbind();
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
        Threads.check(host.control());
        if (edit.isEmpty() || isLocked()) {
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
        if (isLocked()) {
            return;
        }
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
        Threads.check(host.control());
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
            int asked = revision;
            Verdict verdict = askHandlers(question);
            return revision == asked ? verdict : Verdict.DROPPED;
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
        revision++;
        switch (origin) {
            case PROGRAM -> history.clear();
            case UNDO -> history.undid();
            case REDO -> history.redid();
            case KEYSTROKE, USER -> {
                if (!edit.isEmpty()) {
                    history.add(edit, origin == Origin.KEYSTROKE, !view.isMasked());
                }
            }
        }
        if (origin != Origin.PROGRAM) {
            model.clearSelection();
            model.restAfterEdit(caret);
            view.revealCaret();
        }
        announce(origin != Origin.PROGRAM);
    }

    private void announce(boolean byUser) {
        int length = model.text().length();
        int caret = model.caret();
        text.take(model.text());
        int growth = model.text().length() - length;
        if (byUser && growth != 0 && model.caret() == model.clamp(caret)) {
            // A listener has reformatted the input, and the next key must still follow the last.
            model.setCaret(caret + growth);
            model.setAnchor(model.caret());
            view.revealCaret();
        }
        // An edit can leave the text as it was, and still move the caret.
        selection.publish();
    }

    private boolean isLocked() {
        return host.state() != State.NORMAL || text.isBound();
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
            Threads.check(host.control());
            if (isBound()) {
                throw new TkException("the text is bound, and so cannot be set");
            }
            String value = requireNonNullElse(newValue, "");
            ValidateEvent question = aboutValue(Trigger.FORCED, value);
            if (value.equals(model.text()) && !announcing && !validating) {
                // The next record of a form may have the very text that the user gave the last.
                history.clear();
            }
            if (destroyed || value.equals(model.text()) || !host.validates(question, false)) {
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
            Threads.check(host.control());
            if (!value.equals(model.text())) {
                model.setText(value);
                revision++;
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

        @Override
        public void bind(ObservableValue<? extends String> source) {
            Threads.check(host.control());
            super.bind(source);
        }

        /** JavaFX's own form has the value, and ends up in logs and messages. */
        @Override
        public String toString() {
            return view.isMasked() ? "StringProperty [name: text, masked]" : super.toString();
        }

        private void take(String value) {
            boolean outer = announcing;
            announcing = true;
            Callbacks.run(() -> super.set(value));
            announcing = outer;
        }
    }
}
