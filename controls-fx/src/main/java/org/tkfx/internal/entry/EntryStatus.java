package org.tkfx.internal.entry;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.typed.Complaint;
import org.tkfx.internal.Phrases;

/** Whether an entry is valid, and what it shows and says of that. */
public final class EntryStatus {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    private final EntryHost host;
    private final ReadOnlyBooleanWrapper invalid;
    private final ReadOnlyStringWrapper message;
    private final BooleanProperty blocksForm = new SimpleBooleanProperty();

    /** Whether an edit was refused, which left the text as it was. */
    private boolean inputRefused;

    /** Whether validation has judged the present text, and refused it. */
    private boolean textRefused;

    private @Nullable Complaint complaint;

    /** Whether the user has been told of the complaint. One who is still typing is not. */
    private boolean told;

    EntryStatus(EntryHost host) {
        this.host = host;
        invalid = new ReadOnlyBooleanWrapper(host.control(), "invalid");
        invalid.addListener((property, before, now) -> host.control().pseudoClassStateChanged(INVALID, now));
        message = new ReadOnlyStringWrapper(host.control(), "message", "");
        host.control().disabledProperty().addListener((property, before, now) -> publish());
    }

    /** Returns whether the entry is marked. */
    public ReadOnlyBooleanProperty invalidProperty() {
        return invalid.getReadOnlyProperty();
    }

    /** Returns the error that the user has been told of, or else the help. */
    public ReadOnlyStringProperty messageProperty() {
        return message.getReadOnlyProperty();
    }

    /** Returns whether the text cannot be saved as it stands, whatever the user has been told so far. */
    public ObservableBooleanValue blocksForm() {
        return blocksForm;
    }

    /** Returns whether the entry does not count for its form: a user could not mend a disabled one. */
    public boolean isExempt() {
        return host.isInert();
    }

    /** Returns whether the message is an error. */
    public boolean showsError() {
        return !error().isEmpty();
    }

    /** Returns what a screen reader says after the text, given what it would say of any control; null if nothing. */
    public @Nullable Object spokenHelp(@Nullable Object usual) {
        String required = host.isRequired() && !showsError() ? Phrases.of(Complaint.REQUIRED) : "";
        String all = Stream.of(message.get(), required, Objects.toString(usual, ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
        return all.isEmpty() ? usual : all;
    }

    /** Brings the properties, the pseudo-class and the screen reader up to date. */
    public void publish() {
        String error = error();

        String words = error.isEmpty() ? host.helpText() : error;

        if (!words.equals(message.get())) {
            message.set(words);
            host.control().notifyAccessibleAttributeChanged(AccessibleAttribute.HELP);
        }
        // Asked afresh, since a listener of the message may have changed the entry.
        blocksForm.set((textRefused || complaint != null || !host.errorText().isEmpty()) && !isExempt());
        invalid.set(inputRefused || textRefused || showsError());
    }

    boolean isTextRefused() {
        return textRefused;
    }

    void refuseInput() {
        inputRefused = true;
        publish();
    }

    /** Takes validation's verdict on the present text, which outdates that on an edit. */
    void judgeText(boolean refused) {
        inputRefused = false;
        textRefused = refused;
        publish();
    }

    /** Forgets what was refused, for a new text. The complaint about that follows, and is published. */
    void forgetRefusals() {
        inputRefused = false;
        textRefused = false;
    }

    /** Notes what is wrong with the text, if anything, and tells the user or not. */
    void complain(@Nullable Complaint now, boolean tell) {
        complaint = now;
        told = tell;
        publish();
    }

    /** Returns whether the user has been told of this very complaint. */
    boolean hasTold(@Nullable Complaint about) {
        return told && about != null && about.equals(complaint);
    }

    private String error() {
        if (!host.errorText().isEmpty()) {
            return host.errorText();
        }
        return told && complaint != null ? Phrases.of(complaint) : "";
    }
}
