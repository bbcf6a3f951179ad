package org.tkfx.internal.text.layout;

import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.TabStops;
import org.tkfx.core.value.TabStyle;
import org.tkfx.core.value.UnderlineStyle;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.font.FontMetrics;

/** How characters with one set of tags are shown. */
public record Style(Geometry geometry, Ink ink, @Nullable Face face, MarginPaints marginPaints) {
    /** What decides where characters go. */
    public record Geometry(
            FontMetrics metrics,
            double offset,
            Justify justify,
            Wrap wrap,
            Tabs tabs,
            Margins margins,
            Spacing spacing) {}

    /** Where tabs go: to the stops or, if there are none, to the next multiple of a spacing. */
    public record Tabs(TabStops stops, TabStyle style, double spacing) {
        boolean isEven() {
            return stops.stops().isEmpty();
        }
    }

    /** The indents of a line's first row and of its later ones, and the room to their right. */
    public record Margins(double first, double later, double right) {
        double left(boolean startsLine) {
            return startsLine ? first : later;
        }
    }

    /** The room above a line, between its rows and below it. */
    public record Spacing(double above, double between, double below) {}

    /** How the characters are drawn; a null paint stands for the widget's. */
    public record Ink(
            @Nullable Paint paint,
            String stipple,
            @Nullable Rule underline,
            @Nullable Rule overstrike) {}

    /** A line under or through the characters; a null paint stands for theirs. */
    public record Rule(@Nullable Paint paint, UnderlineStyle style) {}

    /** What is drawn behind them. Equal faces that touch share one border. */
    public record Face(Paint paint, String stipple, Relief relief, double borderWidth) {}

    /** What fills the margins of a row that starts with them. */
    public record MarginPaints(
            @Nullable Paint left, @Nullable Paint right) {}
}
