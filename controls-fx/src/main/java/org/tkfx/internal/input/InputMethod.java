package org.tkfx.internal.input;

import static java.util.Objects.requireNonNullElse;

import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.EventHandler;
import javafx.event.WeakEventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Access;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.window.XInputMethod;

/**
 * Connects a control to the platform's input method. Text that is still being composed is kept here and drawn at the
 * caret; only committed text reaches the control's content, and so its validation and its undo history. A click or a
 * move of the focus commits what there is.
 */
public final class InputMethod implements InputMethodRequests {
    /** How the skin of an editor gets it. */
    public static final Access<InputMethod> ACCESS = new Access<>();

    /**
     * Under a window manager that grabs each click, ibus withdraws its text just before the press arrives. Nobody gets
     * from a key that cancels it to a click in this time.
     */
    private static final long WITHDRAWAL_NANOS = 100_000_000;

    private final Parent control;
    private final Client client;
    private final CutComposition cut;
    private final BooleanProperty relayed = new SimpleBooleanProperty();
    private final EventHandler<MouseEvent> pressWatcher = this::finishFor;
    private final EventHandler<MouseEvent> weakPressWatcher = new WeakEventHandler<>(pressWatcher);
    private Composition composition = Composition.NONE;

    /** The last composition, if it has gone with nothing committed. */
    private String withdrawn = "";

    private long withdrawnAt;
    private @Nullable Scene watched;
    private @Nullable InputMethod relay;

    /** The control's side. */
    public interface Client {
        /** Types finished text. */
        void commit(String text);

        /** Deletes the text that was last committed, if it still stands, since the user is going on with it. */
        void takeBack(String text);

        /** Shows the composed text afresh. */
        void compositionChanged();

        /** Returns whether the user may type now. */
        boolean acceptsInput();

        /** Returns the box of the caret, or of the composed text's start, in the control's coordinates. */
        Bounds caretBounds();

        /** Returns the selection as the user sees it. */
        String selectedText();
    }

    private InputMethod(Parent control, Client client) {
        this.control = control;
        this.client = client;
        cut = new CutComposition(control, client);
    }

    /** Connects a control. */
    public static InputMethod install(Parent control, Client client) {
        XInputMethod.request();
        InputMethod method = new InputMethod(control, client);
        control.setInputMethodRequests(method);
        // A scene turns the input method on only for a node that has this very property set.
        control.setOnInputMethodTextChanged(method::textChanged);
        control.focusedProperty().addListener((property, before, focused) -> method.focusChanged());
        return method;
    }

    /** Returns the control's side, for another control that passes text on to it. */
    public Client client() {
        return client;
    }

    /** Has the control show what is typed into another, which has the focus in its place; null ends that. */
    public void relayFrom(@Nullable InputMethod focused) {
        relay = focused;
        relayed.set(focused != null);
    }

    /** Returns whether the control gets the keys through another. */
    public ReadOnlyBooleanProperty relayedProperty() {
        return relayed;
    }

    /** Returns what is being composed. */
    public Composition composition() {
        return relay == null ? composition : relay.composition;
    }

    /** Commits what is being composed. */
    public void finish() {
        if (relay != null) {
            relay.finish();
        } else if (!composition.isEmpty()) {
            askToFinish();
            enter(composition.isEmpty() ? withdrawn : composition.text());
        }
    }

    /** Commits what was being composed as a button went down, before anything else hears of that. */
    public void finishFor(MouseEvent press) {
        if (!composition.isEmpty()) {
            askToFinish();
        }
        boolean justWithdrawn = !withdrawn.isEmpty() && System.nanoTime() - withdrawnAt < WITHDRAWAL_NANOS;
        enter(justWithdrawn ? withdrawn : composition.text());
        // What only withdraws its text still has it, and would go on with it wherever the caret is next.
        if (justWithdrawn && Lineage.isWithin(press.getTarget(), control)) {
            EditFocus.bounce(control);
        } else if (justWithdrawn) {
            Platform.runLater(() -> EditFocus.bounce(control));
        }
    }

    /** Forgets what is being composed. */
    public void discard() {
        compose(Composition.NONE);
    }

    @Override
    public Point2D getTextLocation(int offset) {
        Bounds box = client.caretBounds();
        return requireNonNullElse(control.localToScreen(box.getMinX(), box.getMaxY()), Point2D.ZERO);
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return composition.caret();
    }

    @Override
    public void cancelLatestCommittedText() {
        // Committed text has passed validation and belongs to the undo history; undo takes it back.
    }

    @Override
    public String getSelectedText() {
        return client.selectedText();
    }

    private void textChanged(InputMethodEvent event) {
        if (!control.equals(event.getTarget()) || !client.acceptsInput()) {
            return;
        }
        Composition next = Composition.of(event);
        if (!event.getCommitted().isEmpty()) {
            withdrawn = "";
            composition = Composition.NONE;
            client.commit(event.getCommitted());
            client.compositionChanged();
        } else if (!next.isEmpty() || !composition.isEmpty()) {
            withdrawn = next.isEmpty() ? composition.text() : "";
            withdrawnAt = System.nanoTime();
        }
        compose(next);
        event.consume();
    }

    /** This is the one way to have the platform finish, which knows best what to commit. */
    private void askToFinish() {
        if (control.isFocused()) {
            control.requestFocus();
        }
    }

    private void focusChanged() {
        if (composition.isEmpty() && !withdrawn.isEmpty()) {
            cut.await(withdrawn);
        }
        enter(composition.text());
    }

    private void enter(String text) {
        withdrawn = "";
        boolean showed = !composition.isEmpty();
        composition = Composition.NONE;
        watchPresses(null);
        if (!text.isEmpty()) {
            cut.enter(text);
        }
        if (showed) {
            client.compositionChanged();
        }
    }

    private void compose(Composition next) {
        if (!next.equals(composition)) {
            composition = next;
            watchPresses(control.getScene());
            client.compositionChanged();
        }
    }

    private void watchPresses(@Nullable Scene scene) {
        if (watched != null) {
            watched.removeEventFilter(MouseEvent.MOUSE_PRESSED, weakPressWatcher);
        }
        watched = scene;
        if (scene != null) {
            scene.addEventFilter(MouseEvent.MOUSE_PRESSED, weakPressWatcher);
        }
    }
}
