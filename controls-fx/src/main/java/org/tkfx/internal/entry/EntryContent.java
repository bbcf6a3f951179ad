package org.tkfx.internal.entry;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.beans.property.StringPropertyBase;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.entry.Edit;
import org.tkfx.core.entry.EditHistory;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.entry.InputMask;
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

    /** Who keeps a value in step with the text. */
    interface Follower {
        /** Hears of a new text before the program does. */
        void textChanged(boolean byUser);

        /** Returns whether the value is bound, so that nothing else may change the text. */
        default boolean holdsText() {
            return false;
        }
    }

    /** Whether a proposed value stands; if it does not, a handler may have named another. */
    private record Verdict(boolean accepted, Optional<String> correction) {
        static final Verdict ACCEPTED = new Verdict(true, Optional.empty());
        static final Verdict DROPPED = new Verdict(false, Optional.empty());
    }

    private final EntryHost host;
    private final EntryModel model;
    private final EntryView view;
    private final EntrySelection selection;
    private final EditHistory history = new EditHistory();
    private final TextProperty text = new TextProperty();
    private final EntryStatus status;

    private InputMask mask = InputMask.NONE;
    private Follower follower = byUser -> {};

    private boolean validating;
    private boolean destroyed;

    /** Counts the changes of the text, which a handler may make and take back. */
    private int revision;

    /** Whether the listeners are hearing of a change. A text that one of them sets is a rewrite of it. */
    private boolean announcing;

    /** Whether that change, and so any rewrite of it, is the user's. */
    private boolean announcingUsers;

    EntryContent(EntryHost host, EntryModel model, EntryView view, EntrySelection selection, EntryStatus status) {
        this.host = host;
        this.model = model;
        this.view = view;
        this.selection = selection;
        this.status = status;
    }

    /** Returns the bindable text. */
    public StringProperty textProperty() {
        return text;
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
        status.judgeText(false);
        selection.setCaret(model.text().length());
    }

    /** Forgets the edits, since their steps show what is concealed, or belong to another value. */
    public void forgetEdits() {
        history.clear();
        revision++;
    }

    /** Stops following a binding, and validating what the program sets. */
    public void release() {
        destroyed = true;
        text.unbind();
    }

    /** Returns whether a one-way binding of the text or the value keeps all else from changing the text. */
    public boolean isHeld() {
        return text.isBound() || follower.holdsText();
    }

    /** Returns the pattern that edits must follow. */
    public InputMask mask() {
        return mask;
    }

    /** The edits go with the old mask, since they could bring back what the new one refuses. */
    void setMask(InputMask newMask) {
        if (!newMask.equals(mask)) {
            mask = newMask;
            history.clear();
        }
    }

    void setFollower(Follower follower) {
        this.follower = follower;
    }

    /** Shows the text of a value from the program, with no validation and no way back. */
    void restart(String value) {
        if (!text.isBound() && !value.equals(model.text())) {
            boolean allSelected = model.isAllSelected();
            model.clearSelection();
            text.take(value);
            if (allSelected && host.control().isFocused()) {
                selection.change(() -> model.select(0, value.length()));
            }
            selection.setCaret(model.text().length());
        }
    }

    /** Writes the user's text in its proper form, with no validation. Undo brings their own spelling back. */
    void reformat(String value) {
        if (!text.isBound() && !value.equals(model.text())) {
            commit(Edit.between(model.text(), value), Origin.USER, value.length());
        }
    }

    /** Enters a whole new text as the user would. */
    void enterWhole(String value) {
        if (!value.equals(model.text())) {
            edit(Edit.of(model.text(), 0, model.text().length(), value), Origin.USER);
        }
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

    /**
     * Makes an edit if the state, the mask and the validation allow it. The user's edits leave the caret after them.
     */
    void edit(Edit edit, Origin origin) {
        Threads.check(host.control());
        if (edit.isEmpty() || isLocked()) {
            return;
        }
        boolean travels = origin == Origin.UNDO || origin == Origin.REDO;
        InputMask.Outcome outcome =
                (travels ? InputMask.NONE : mask).apply(model.text(), edit).orElse(null);
        String proposed = outcome != null ? outcome.text() : edit.applyTo(model.text());
        int end = outcome != null ? outcome.caret() : edit.end();
        Verdict verdict = judgeEdit(edit, proposed, outcome != null, origin);
        if (isLocked()) {
            return;
        }
        if (verdict.accepted() && outcome != null) {
            commit(travels || mask.isNone() ? edit : Edit.between(model.text(), proposed), origin, end);
            if (outcome.keptEnd() > end && origin != Origin.PROGRAM) {
                selection.change(() -> model.select(end, outcome.keptEnd()));
            }
        }
        verdict.correction().map(mask::dressOrKeep).ifPresent(value -> {
            // The caret keeps its distance from the end, which suits a handler that reformats the input.
            int caret = value.length() - (proposed.length() - end);
            commit(Edit.between(model.text(), value), travels ? Origin.USER : origin, caret);
        });
    }

    /** Judges the present value because the focus has moved, if the entry does that. */
    void focusChanged(boolean focused) {
        // A refused keystroke left the text as it was, so its mark goes with the focus.
        status.judgeText(status.isTextRefused());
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

    private Verdict judgeEdit(Edit edit, String proposed, boolean fitsMask, Origin origin) {
        boolean inserts = !edit.inserted().isEmpty();
        ValidateEvent question = new ValidateEvent(
                ValidateEvent.VALIDATE,
                Trigger.KEY,
                inserts ? Action.INSERT : Action.DELETE,
                edit.start(),
                inserts ? edit.inserted() : edit.removed(),
                model.text(),
                proposed);
        if (!fitsMask) {
            return validating ? Verdict.DROPPED : judge(question, this::refuse);
        }
        return host.validates(question, origin != Origin.PROGRAM)
                ? judge(question, this::askHandlers)
                : Verdict.ACCEPTED;
    }

    private boolean check(ValidateEvent question) {
        Verdict verdict = judge(question, this::askHandlers);
        boolean valid = verdict.accepted() || verdict.correction().isPresent();
        status.judgeText(!valid && model.text().equals(question.getCurrentValue()));
        verdict.correction().filter(value -> !isHeld()).ifPresent(text::take);
        return valid;
    }

    private ValidateEvent aboutValue(Trigger trigger, String value) {
        return new ValidateEvent(ValidateEvent.VALIDATE, trigger, Action.CHECK, -1, "", model.text(), value);
    }

    /** Asks for a verdict. If a handler changes the text itself, that is not validated, and the proposal is dropped. */
    private Verdict judge(ValidateEvent question, Function<ValidateEvent, Verdict> ask) {
        if (validating) {
            return Verdict.ACCEPTED;
        }
        validating = true;
        try {
            int asked = revision;
            Verdict verdict = ask.apply(question);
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
        return refuse(question);
    }

    private Verdict refuse(ValidateEvent question) {
        status.refuseInput();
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
                    history.add(edit, origin == Origin.KEYSTROKE, !view.isConcealed());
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
        boolean outer = announcingUsers;
        announcingUsers |= byUser;
        text.take(model.text());
        announcingUsers = outer;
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
        return host.state() != State.NORMAL || isHeld();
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
            if (isHeld()) {
                throw new TkException(
                        isBound()
                                ? "the text is bound, and so cannot be set"
                                : "the value is bound, and so the text cannot be set");
            }
            String given = requireNonNullElse(newValue, "");
            String value = mask.dressOrKeep(given);
            if (!value.equals(given)) {
                resetOtherEnd();
            }
            ValidateEvent question = aboutValue(Trigger.FORCED, value);
            if (value.equals(model.text()) && !announcing && !validating) {
                // The next record of a form may have the very text that the user gave the last.
                history.clear();
                follower.textChanged(false);
            }
            if (destroyed || value.equals(model.text()) || !host.validates(question, false)) {
                take(value);
                return;
            }
            Verdict verdict = judge(question, EntryContent.this::askHandlers);
            if (verdict.accepted()) {
                take(value);
            } else {
                verdict.correction().ifPresent(this::take);
                resetOtherEnd();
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
            status.forgetRefusals();
            follower.textChanged(announcingUsers);
            status.publish();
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
            return view.isConcealed() ? "StringProperty [name: text, masked]" : super.toString();
        }

        /** A two-way binding ignores changes while it sets this property. Told later, it resets its other end. */
        private void resetOtherEnd() {
            Platform.runLater(this::fireValueChangedEvent);
        }

        private void take(String value) {
            boolean outer = announcing;
            announcing = true;
            Callbacks.run(() -> super.set(value));
            announcing = outer;
        }
    }
}
