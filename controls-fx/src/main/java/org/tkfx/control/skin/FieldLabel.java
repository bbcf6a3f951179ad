package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import javafx.beans.property.ObjectProperty;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.EntryField;
import org.tkfx.core.value.State;
import org.tkfx.internal.entry.FieldParts;
import org.tkfx.internal.font.FontLines;
import org.tkfx.internal.paint.Bitmaps;

/** The label of an entry field, kept in step with the field's options. */
final class FieldLabel {
    final Label label = new Label();

    /**
     * Takes the mnemonic in the field's place. JavaFX fires an ActionEvent at a mnemonic's node, which the field would
     * report as Enter.
     */
    final Region mnemonicTarget = new Region();

    private final EntryField field;
    private final ImageView picture = new ImageView();
    private FontLines lines = FontLines.NONE;
    private boolean colorImposed;

    FieldLabel(EntryField field) {
        this.field = field;

        mnemonicTarget.setManaged(false);
        mnemonicTarget.addEventHandler(ActionEvent.ACTION, event -> {
            event.consume();
            if (!field.isFocused()) {
                field.selectAll();
            }
            focusField();
        });
        label.setMnemonicParsing(true);
        label.setLabelFor(mnemonicTarget);
        label.setOnMouseClicked(event -> focusField());
    }

    boolean isEmpty() {
        return label.getText().isEmpty() && label.getGraphic() == null;
    }

    void showContent() {
        Image image = field.getLabelImage() != null
                ? field.getLabelImage()
                : Bitmaps.image(field.getLabelBitmap(), label.getTextFill());
        picture.setImage(image);
        label.setGraphic(image == null ? null : picture);
        label.setText(field.getLabelText());
        label.setVisible(!isEmpty());
    }

    void showFont() {
        label.setFont(requireNonNullElse(field.getLabelFont(), Font.getDefault()));
        if (field.getLabelFont() == null) {
            handBackToCss(label.fontProperty());
        }
    }

    /** Gives the label a colour, or for null leaves that to the stylesheets, which know what lies behind it. */
    void showColor(@Nullable Paint color) {
        if (color != null) {
            label.setTextFill(color);
        } else if (colorImposed) {
            handBackToCss(label.textFillProperty());
        }
        colorImposed = color != null;
    }

    /** A Label has no overstrike of its own, so this needs the text node that its skin makes. */
    void showLines() {
        FontLines wanted = FieldParts.ACCESS.of(field).labelLines().get();
        if (!wanted.equals(lines) && label.lookup(".text") instanceof Text text) {
            lines = wanted;
            label.setUnderline(lines.underline());
            text.setStrikethrough(lines.overstrike());
        }
    }

    /** Marks a value that was set here as the default stylesheet's, since CSS would otherwise never replace it. */
    @SuppressWarnings("unchecked") // A Label's font and text fill are CSS properties.
    private <T> void handBackToCss(ObjectProperty<T> property) {
        ((StyleableProperty<T>) property).applyStyle(StyleOrigin.USER_AGENT, property.get());
        label.applyCss();
    }

    private void focusField() {
        if (field.getState() != State.DISABLED) {
            field.requestFocus();
        }
    }
}
