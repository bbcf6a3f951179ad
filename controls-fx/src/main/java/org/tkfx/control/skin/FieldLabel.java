package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.tkfx.control.EntryField;
import org.tkfx.core.value.State;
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

    FieldLabel(EntryField field) {
        this.field = field;

        mnemonicTarget.setManaged(false);
        mnemonicTarget.addEventHandler(ActionEvent.ACTION, event -> {
            event.consume();
            focusField();
        });
        label.setMnemonicParsing(true);
        label.setLabelFor(mnemonicTarget);
        label.setOnMouseClicked(event -> focusField());
    }

    boolean isEmpty() {
        return label.getText().isEmpty() && label.getGraphic() == null;
    }

    void showContent(Paint foreground) {
        Image image = field.getLabelImage() != null
                ? field.getLabelImage()
                : Bitmaps.image(field.getLabelBitmap(), foreground);
        picture.setImage(image);
        label.setGraphic(image == null ? null : picture);
        label.setText(field.getLabelText());
        label.setVisible(!isEmpty());
    }

    void showFont() {
        label.setFont(requireNonNullElse(field.getLabelFont(), Font.getDefault()));
    }

    private void focusField() {
        if (field.getState() != State.DISABLED) {
            field.requestFocus();
        }
    }
}
