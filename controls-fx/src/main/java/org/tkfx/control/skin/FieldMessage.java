package org.tkfx.control.skin;

import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.EntryField;
import org.tkfx.internal.entry.EntryParts;

/** The error or the help under an entry field. A field that has neither, and checks nothing, has no node for it. */
final class FieldMessage {
    private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

    private final EntryField field;
    private final EntryParts parts;
    private final Consumer<Node> adopt;
    private @Nullable Label label;

    /** {@code adopt} adds a node to the control. */
    FieldMessage(EntryField field, Consumer<Node> adopt) {
        this.field = field;
        this.adopt = adopt;
        parts = EntryParts.ACCESS.of(field);
    }

    /** Shows the field's present message. */
    void update() {
        if (label == null && isWanted()) {
            label = new Label();
            // Rules for the field's own label must not reach this one.
            label.getStyleClass().setAll("message");
            label.setWrapText(true);
            label.setAlignment(Pos.TOP_LEFT);
            adopt.accept(label);
        }
        if (label != null) {
            label.setText(field.getMessage());

            label.pseudoClassStateChanged(ERROR, parts.status().showsError());
        }
        field.requestLayout();
    }

    /**
     * Returns whether the message takes room. A field that can complain keeps a line free,
     * or the form would shift under the very click that takes the focus away.
     */
    boolean isWanted() {
        return !field.getMessage().isEmpty() || parts.value().isChecked();
    }

    /** Returns the height for a width. */
    double height(double width) {
        if (label == null) {
            return 0;
        }
        return label.snapSizeY(
                Math.min(label.prefHeight(width), label.getMaxHeight() < 0 ? Double.MAX_VALUE : label.getMaxHeight()));
    }

    void place(Box box) {
        if (label != null) {
            label.setVisible(!field.getMessage().isEmpty() && box.height() > 0);
            label.resizeRelocate(box.x(), box.y(), box.width(), box.height());
        }
    }
}
