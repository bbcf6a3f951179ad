package org.tkfx.internal.text;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A Text node whose font and fill no stylesheet can change, so that it is drawn as it was measured. */
final class Glyphs extends Text {
    Glyphs show(String text, Font font, Paint fill, double x, double baseline) {
        setText(text);
        setFont(font);
        setFill(fill);
        setLayoutX(x);
        setLayoutY(baseline);
        return this;
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return List.of();
    }
}
