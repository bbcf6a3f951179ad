package org.tkfx.internal.entry;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.entry.InputMask;
import org.tkfx.core.typed.Complaint;
import org.tkfx.core.typed.Complaint.Kind;
import org.tkfx.core.typed.PlainText;
import org.tkfx.core.typed.Reading;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.internal.LazyValue;
import org.tkfx.internal.Threads;

/**
 * The value behind an entry's text. What the user types becomes the value when it is committed, and only if it is
 * good; what the program sets does so at once.
 */
public final class EntryValue implements EntryContent.Follower {
    /** Where the text last came from. FXML may set the value or the text before the type, and they read differently. */
    private enum Source {
        VALUE,
        TEXT,
        USER
    }

    private final EntryHost host;
    private final EntryModel model;
    private final EntryContent content;
    private final EntryStatus status;
    private final ValueProperties properties;
    private final LazyValue<String> bareText;

    private ValueFormat format = PlainText.FORMAT;
    private @Nullable Object value = "";

    private Source source = Source.TEXT;

    /** The text that is being written for the value, which need not be read back. */
    private @Nullable String writing;

    EntryValue(EntryHost host, EntryModel model, EntryContent content, EntryStatus status) {
        this.host = host;
        this.model = model;
        this.content = content;
        this.status = status;
        properties = new ValueProperties(host.control(), new Owner());
        bareText =
                new LazyValue<>(host.control(), "bareText", () -> content.mask().bare(model.text()));
        content.setFollower(this);
    }

    /** Returns the last good value. */
    public @Nullable Object get() {
        return value;
    }

    /** Returns the value as a property of a class. */
    public <T> ObjectProperty<@Nullable T> property(Class<T> type) {
        return properties.of(type);
    }

    /** Returns the text without the mask's literals. */
    public ReadOnlyObjectProperty<String> bareTextProperty() {
        return bareText;
    }

    /** Returns whether there is anything that the entry could complain of. */
    public boolean isChecked() {
        return isStaged() || host.isRequired();
    }

    /** Goes by another format and mask from now on. The value, and what the user was typing, keep their meaning. */
    public void setRules(ValueFormat newFormat, InputMask newMask) {
        boolean textCounts = isText() && source != Source.VALUE;
        boolean editing = source == Source.USER && isEdited();
        Object meant = textCounts ? null : isEdited() ? read().value() : value;
        String text = newMask.dress(model.text())
                .or(() -> newMask.dress(bareText.get()))
                .orElse(model.text());

        format = properties.limit(newFormat);
        content.setMask(newMask);
        value = textCounts && !isText() ? null : carried(value);
        meant = carried(meant);
        boolean keepsSpelling =
                meant == null || (editing && meant.equals(readAfresh(text).value()));
        write(keepsSpelling ? text : textOf(meant), EntryContent::restart);
        if (!editing) {
            take(meant == null ? readAfresh(model.text()) : read());
        } else if (host.control().isFocused()) {
            judge();
        } else {
            status.complain(read().complaint(), true);
            Platform.runLater(this::commitIfLeft);
        }
        bareText.refresh();
    }

    /** Makes the text the value and reformats it, or else says why not. Returns whether it is good. */
    public boolean commit() {
        Threads.check(host.control());
        Reading reading = read();
        if (reading.isGood() && !status.isTextRefused()) {
            value = reading.value();
            if (isStaged()) {
                write(textOf(value), EntryContent::reformat);
            }
        }
        status.complain(reading.complaint(), true);
        properties.publish();
        return reading.isGood() && !(isStaged() && status.isTextRefused());
    }

    /** Takes a good text as the value and leaves it as it is, for a user who has only gone to another window. */
    void commitQuietly() {
        Reading reading = read();
        if (reading.isGood() && !status.isTextRefused()) {
            value = reading.value();
            properties.publish();
        }
    }

    /** Shows the value again in place of an edit. Returns whether there was one. */
    public boolean revert() {
        Threads.check(host.control());
        if (!isEdited() || content.isHeld()) {
            return false;
        }
        write(textOf(value), EntryContent::reformat);
        take(read());
        return true;
    }

    /** Returns whether the text is other than the value's own. */
    boolean isEdited() {
        return isStaged() && !model.text().equals(textOf(value));
    }

    /** Returns whether the arrows step the value. */
    boolean hasSteps() {
        return format.hasSteps();
    }

    /** Enters the value some steps on, and commits it. A text that means nothing is left for the user to mend. */
    void step(int steps) {
        Object from = read().value();
        if (from != null || model.text().isBlank()) {
            Object next = format.step(from, steps);
            content.enterWhole(textOf(next));
            // A pattern can hide a part of the value, such as the century, which reading it back would lose.
            if (model.text().equals(textOf(next))) {
                value = next;
            }
        }
        commit();
    }

    /** Judges the text again, and says no more of it than has been said. */
    public void judge() {
        Complaint complaint = read().complaint();
        status.complain(complaint, status.hasTold(complaint));
    }

    /** Stops following a binding. */
    public void release() {
        properties.unbind();
    }

    @Override
    public boolean holdsText() {
        return properties.isBound();
    }

    @Override
    public void textChanged(boolean byUser) {
        if (!model.text().equals(writing)) {
            source = byUser ? Source.USER : Source.TEXT;
            if (byUser && isStaged()) {
                judge();
            } else if (byUser) {
                value = model.text();
                judge();
                properties.publish();
            } else {
                take(readAfresh(model.text()));
            }
        }
        bareText.refresh();
    }

    /**
     * Commits a refused text that new rules may have made good. That waits a turn, because a limit also moves while a
     * form is halfway to its next record.
     */
    private void commitIfLeft() {
        if (source == Source.USER && !host.control().isFocused()) {
            commit();
        }
    }

    /** Takes what did not come from the user's typing. An empty form is not yet at fault for being so. */
    private void take(Reading reading) {
        boolean blank = model.text().isBlank();
        if (reading.isGood() || blank) {
            value = reading.value();
        }
        status.complain(reading.complaint(), !blank);
        properties.publish();
    }

    /** A text that is the value's own stands for all of it, though the pattern may show less. */
    private Reading read() {
        String text = model.text();
        boolean own = value != null
                && !(isText() && text.isBlank())
                && !isEdited()
                && content.mask().isComplete(text);
        return own ? format.check(requireNonNull(value)) : readAfresh(text);
    }

    private Reading readAfresh(String text) {
        if (text.isBlank()) {
            Object nothing = isText() && !(text.isEmpty() && value == null) ? text : null;
            return new Reading(nothing, host.isRequired() ? Complaint.REQUIRED : null);
        }
        if (!content.mask().isComplete(text)) {
            return Reading.refused(content.mask().fits(text) ? Kind.INCOMPLETE : Kind.UNREADABLE);
        }
        return format.read(text);
    }

    /** Returns a value of the format before as one of this, or null if it is none. */
    private @Nullable Object carried(@Nullable Object old) {
        try {
            return old == null ? null : format.adopt(old);
        } catch (TkException otherKind) {
            return null;
        }
    }

    private String textOf(@Nullable Object shown) {
        return content.mask().dressOrKeep(shown == null ? "" : format.write(shown));
    }

    private void write(String text, BiConsumer<EntryContent, String> how) {
        String outer = writing;
        writing = text;
        try {
            how.accept(content, text);
        } finally {
            writing = outer;
        }
    }

    private boolean isText() {
        return format instanceof PlainText;
    }

    /** Plain text cannot be wrong, so it is the value at once, and there is nothing to go back to. */
    private boolean isStaged() {
        return !isText() || !content.mask().isNone();
    }

    private final class Owner implements ValueProperties.Owner {
        @Override
        public @Nullable Object value() {
            return value;
        }

        @Override
        public ValueFormat format() {
            return format;
        }

        /** A value out of range is the program's truth too, so it is shown and marked. */
        @Override
        public void give(@Nullable Object given) {
            if (content.textProperty().isBound()) {
                throw new TkException("the text is bound, and so the value cannot be set");
            }
            value = given == null ? null : format.adopt(given);
            source = Source.VALUE;
            content.forgetEdits();
            status.forgetRefusals();
            write(textOf(value), EntryContent::restart);
            take(read());
        }

        @Override
        public void classAdded() {
            format = properties.limit(format);
            judge();
        }
    }
}
