package org.tkfx.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.Access;

/**
 * Connects a control to the platform's input method. Text that is still being composed is kept here and drawn at the
 * caret; only committed text reaches the control's content, and so its validation and its undo history.
 */
public final class InputMethod implements InputMethodRequests {
    /** How the skin of an editor gets it. */
    public static final Access<InputMethod> ACCESS = new Access<>();

    private final Node control;
    private final Client client;
    private String composed = "";
    private int caret;

    /** The control's side. */
    public interface Client {
        /** Types finished text. */
        void commit(String text);

        /** Shows the composed text afresh. */
        void compositionChanged();

        /** Returns whether the user may type now. */
        boolean acceptsInput();

        /** Returns the caret's box in the control's coordinates. */
        Bounds caretBounds();

        /** Returns the selection as the user sees it. */
        String selectedText();
    }

    private InputMethod(Node control, Client client) {
        this.control = control;
        this.client = client;
    }

    /** Connects a control. */
    public static InputMethod install(Node control, Client client) {
        InputMethod method = new InputMethod(control, client);
        control.setInputMethodRequests(method);
        // A scene turns the input method on only for a node that has this very property set.
        control.setOnInputMethodTextChanged(method::textChanged);
        control.focusedProperty().addListener((property, before, focused) -> method.compose("", 0));
        return method;
    }

    /** Returns the text that is being composed, or the empty string. */
    public String composed() {
        return composed;
    }

    /** Returns where the caret stands within the composed text. */
    public int caret() {
        return caret;
    }

    @Override
    public Point2D getTextLocation(int offset) {
        Bounds box = client.caretBounds();
        return requireNonNullElse(control.localToScreen(box.getMinX(), box.getMaxY()), Point2D.ZERO);
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return caret;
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
        if (!event.getCommitted().isEmpty()) {
            compose("", 0);
            client.commit(event.getCommitted());
        }
        compose(
                event.getComposed().stream().map(InputMethodTextRun::getText).collect(Collectors.joining()),
                event.getCaretPosition());
        event.consume();
    }

    private void compose(String text, int position) {
        if (!text.isEmpty() || !composed.isEmpty()) {
            composed = text;
            caret = Numbers.clamp(position, 0, text.length());
            client.compositionChanged();
        }
    }
}
