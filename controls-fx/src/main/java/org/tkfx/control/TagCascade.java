package org.tkfx.control;

import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.font.FontLines;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.text.layout.Style;

/** Works out the style of a character: each option comes from its highest tag that sets it, or else from the text. */
final class TagCascade {
    private final TextBase text;
    private final List<TextTag> highestFirst;
    private final TextTag selection;

    TagCascade(TextBase text, List<TextTag> highestFirst, TextTag selection) {
        this.text = text;
        this.highestFirst = highestFirst;
        this.selection = selection;
    }

    Style style() {
        Style.Geometry geometry = new Style.Geometry(
                FontMetrics.of(get(TextTag.FONT, text.getFont())),
                Distances.round(get(TextTag.OFFSET, 0.0)),
                get(TextTag.JUSTIFY, Justify.LEFT),
                get(TextTag.WRAP, text.getWrap()),
                get(TextTag.TABS, text.getTabs()),
                new Style.Margins(room(TextTag.LMARGIN1, 0), room(TextTag.LMARGIN2, 0), room(TextTag.RMARGIN, 0)),
                new Style.Spacing(
                        room(TextTag.SPACING1, text.getSpacing1()),
                        room(TextTag.SPACING2, text.getSpacing2()),
                        room(TextTag.SPACING3, text.getSpacing3())));
        FontLines lines = requireNonNullElseGet(
                lookUp(tag -> tag.getFont() == null ? null : tag.options.fontLines(TextTag.FONT)),
                () -> text.options.fontLines(TkView.FONT));
        Style.Ink ink = new Style.Ink(
                lookUp(tag -> tag.equals(selection) ? text.getSelectForeground() : tag.getForeground()),
                get(TextTag.FG_STIPPLE, ""),
                lines.underline() || get(TextTag.UNDERLINE, false),
                lines.overstrike() || get(TextTag.OVERSTRIKE, false));
        Paint background = lookUp(this::backgroundOf);
        Style.Face face = background == null
                ? null
                : new Style.Face(
                        background,
                        get(TextTag.BG_STIPPLE, ""),
                        get(TextTag.RELIEF, Relief.FLAT),
                        room(TextTag.BORDER_WIDTH, 0));
        return new Style(geometry, ink, face);
    }

    private @Nullable Paint backgroundOf(TextTag tag) {
        if (!tag.equals(selection)) {
            return tag.getBackground();
        }
        return Paints.or(text.isFocused() ? null : text.getInactiveSelectBackground(), text.getSelectBackground());
    }

    private double room(Option<Double, ?> option, double otherwise) {
        return Math.max(0, Distances.round(get(option, otherwise)));
    }

    private <T> T get(Option<T, ?> option, T otherwise) {
        T value = lookUp(tag -> tag.options.find(option));
        return value == null ? otherwise : value;
    }

    private <T> @Nullable T lookUp(Function<TextTag, @Nullable T> option) {
        return highestFirst.stream()
                .map(option)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
