package org.tkfx.controlsfx;

import javafx.css.PseudoClass;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;

/** Shows an option's paint, whatever it is, and writes only a colour that the user picks. */
final class PaintPicker extends StackPane {
    private static final PseudoClass UNSET = PseudoClass.getPseudoClass("unset");

    private final OptionItem item;
    private final ColorPicker palette = new ColorPicker();
    private final Region swatch = new Region();

    PaintPicker(OptionItem item) {
        this.item = item;
        getStyleClass().add("paint-picker");
        palette.getStyleClass().add(ColorPicker.STYLE_CLASS_BUTTON);
        palette.setAccessibleText("Pick " + item.getName());
        // The value also changes while the user tries custom colours, and may then cancel.
        palette.setOnAction(event -> item.setValue(palette.getValue()));
        swatch.getStyleClass().add("swatch");
        swatch.setMouseTransparent(true);
        getChildren().addAll(palette, swatch);
        item.follow(this, this::show);
        show();
    }

    private void show() {
        Paint paint = (Paint) item.getValue();
        swatch.setBackground(paint == null ? null : Background.fill(paint));
        swatch.pseudoClassStateChanged(UNSET, paint == null);
        // A custom colour starts from this one, and would be invisible if it were transparent.
        palette.setValue(paint instanceof Color color && color.getOpacity() > 0 ? color : Color.WHITE);
    }
}
