package org.tkfx.control.skin;

import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import org.tkfx.control.TkEditor;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.State;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.paint.Caret;
import org.tkfx.internal.paint.Paints;

/**
 * Adds the blinking caret to the skin of an entry or a text.
 *
 * @param <C> the class of the control
 */
public abstract class EditorSkin<C extends TkEditor> extends ViewSkin<C> {
    final InputMethod inputMethod;
    final Caret caret = new Caret();
    final Text prompt = new Text();

    /** Creates a skin for a control. */
    protected EditorSkin(C control) {
        super(control);
        inputMethod = InputMethod.ACCESS.of(control);
        prompt.setManaged(false);
        prompt.getStyleClass().add("prompt");
        // Off the screen no frame is drawn that would stop the timer.
        registerChangeListener(control.focusedProperty(), changed -> caret.hide());
        registerChangeListener(inputMethod.relayedProperty(), changed -> {
            caret.hide();
            viewport.requestLayout();
        });
        registerChangeListener(control.sceneProperty(), changed -> {
            caret.hide();
            viewport.requestLayout();
        });
    }

    @Override
    public void dispose() {
        caret.hide();
        super.dispose();
    }

    /** Returns the caret's usual width. */
    final double caretWidth() {
        return snapThickness(control.getInsertWidth());
    }

    /** Shows the caret in this box of the viewport if the user can type, and hides it otherwise. */
    protected final void drawCaret(double x, double y, double width, double height) {
        if (caret.node().getParent() == null) {
            viewport.getChildren().add(caret.node());
        }
        if (!hasKeys() || control.getState() != State.NORMAL) {
            caret.hide();
            return;
        }
        int selected = selectedBesideCaret();
        Paint ink = Paints.or(selected == 2 ? control.getSelectForeground() : null, foreground());
        Paint paint = Paints.or(control.getInsertBackground(), ink);
        caret.node()
                .place(snapPositionX(x), y, width, height)
                .paint(paint, Relief.RAISED, snapThickness(control.getInsertBorderWidth()));
        boolean lost = selected > 0 && !Paints.standsOut(paint, control.getSelectBackground());
        caret.setOff(viewport, lost ? frame.ground() : null);
        caret.show(control.getInsertOnTime(), control.getInsertOffTime());
    }

    /** Returns on how many of its two sides the caret has selected text. */
    int selectedBesideCaret() {
        return 0;
    }

    /** Returns whether the keys come here, directly or through another control. */
    final boolean hasKeys() {
        return control.isFocused() || inputMethod.relayedProperty().get();
    }

    /** Shows the prompt from this point on the baseline if the content is empty, and hides it otherwise. */
    final void drawPrompt(boolean empty, double x, double baseline) {
        prompt.setVisible(empty && inputMethod.composition().isEmpty());
        prompt.setText(control.getPromptText());
        prompt.setFont(control.getFont());
        prompt.setFill(Paints.or(control.getPromptForeground(), foreground()));
        prompt.setX(x);
        prompt.setY(baseline);
    }
}
