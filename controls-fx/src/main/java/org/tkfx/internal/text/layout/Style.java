package org.tkfx.internal.text.layout;

import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.TabStops;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.font.FontMetrics;

/** How characters with one set of tags are shown. */
public record Style(Geometry geometry, Ink ink, @Nullable Face face) {
    /** What decides where characters go. */
    public record Geometry(
            FontMetrics metrics,
            double offset,
            Justify justify,
            Wrap wrap,
            TabStops tabs,
            Margins margins,
            Spacing spacing) {}

    /** The indents of a line's first row and of its later ones, and the room to their right. */
    public record Margins(double first, double later, double right) {}

    /** The room above a line, between its rows and below it. */
    public record Spacing(double above, double between, double below) {}

    /** How the characters are drawn; a null paint stands for the widget's. */
    public record Ink(@Nullable Paint paint, String stipple, boolean underline, boolean overstrike) {}

    /** What is drawn behind them. Equal faces that touch share one border. */
    public record Face(Paint paint, String stipple, Relief relief, double borderWidth) {}
}
