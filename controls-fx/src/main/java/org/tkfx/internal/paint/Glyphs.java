package org.tkfx.internal.paint;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A Text node that no stylesheet can change, so that it is drawn as it was measured and costs a CSS pass nothing. */
public final class Glyphs extends Text {
    /** Scene Builder would offer a node with a public constructor as a widget. */
    private Glyphs() {}

    /** Returns a node with no text. */
    public static Glyphs create() {
        return new Glyphs();
    }

    /** Sets what is drawn, and where. */
    public Glyphs show(String text, Font font, Paint fill, double x, double baseline) {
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
