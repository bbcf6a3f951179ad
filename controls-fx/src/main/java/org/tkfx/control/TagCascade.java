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
import org.tkfx.core.value.UnderlineStyle;
import org.tkfx.internal.font.FontLines;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.Fonts;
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
        return new Style(
                geometry(),
                ink(),
                face(),
                new Style.MarginPaints(find(TextTag.LMARGIN_COLOR), find(TextTag.RMARGIN_COLOR)));
    }

    String tooltip() {
        return get(TextTag.TOOLTIP, "");
    }

    private Style.Geometry geometry() {
        double tabSpacing = Math.max(1, text.getTabSize() * text.metrics().columnWidth());
        return new Style.Geometry(
                FontMetrics.of(
                        Fonts.variant(get(TextTag.FONT, text.getFont()), find(TextTag.BOLD), find(TextTag.ITALIC))),
                Distances.round(get(TextTag.OFFSET, 0.0)),
                get(TextTag.JUSTIFY, Justify.LEFT),
                get(TextTag.WRAP, text.getWrap()),
                new Style.Tabs(
                        get(TextTag.TABS, text.getTabs()), get(TextTag.TAB_STYLE, text.getTabStyle()), tabSpacing),
                new Style.Margins(room(TextTag.LMARGIN1, 0), room(TextTag.LMARGIN2, 0), room(TextTag.RMARGIN, 0)),
                new Style.Spacing(
                        room(TextTag.SPACING1, text.getSpacing1()),
                        room(TextTag.SPACING2, text.getSpacing2()),
                        room(TextTag.SPACING3, text.getSpacing3())));
    }

    private Style.Ink ink() {
        FontLines lines = requireNonNullElseGet(
                lookUp(tag -> tag.getFont() == null ? null : tag.options.fontLines(TextTag.FONT)),
                () -> text.options.fontLines(TkView.FONT));
        boolean underline = lines.underline() || get(TextTag.UNDERLINE, find(TextTag.UNDERLINE_STYLE) != null);
        boolean overstrike = lines.overstrike() || get(TextTag.OVERSTRIKE, false);
        return new Style.Ink(
                lookUp(tag -> Paints.or(ifSelected(tag.getSelectForeground()), foregroundOf(tag))),
                get(TextTag.FG_STIPPLE, ""),
                underline
                        ? new Style.Rule(find(TextTag.UNDERLINE_FG), get(TextTag.UNDERLINE_STYLE, UnderlineStyle.SOLID))
                        : null,
                overstrike ? new Style.Rule(find(TextTag.OVERSTRIKE_FG), UnderlineStyle.SOLID) : null);
    }

    private Style.@Nullable Face face() {
        Paint background = lookUp(tag -> Paints.or(ifSelected(tag.getSelectBackground()), backgroundOf(tag)));
        return background == null
                ? null
                : new Style.Face(
                        background,
                        get(TextTag.BG_STIPPLE, ""),
                        get(TextTag.RELIEF, Relief.FLAT),
                        room(TextTag.BORDER_WIDTH, 0));
    }

    private @Nullable Paint ifSelected(@Nullable Paint paint) {
        return highestFirst.contains(selection) ? paint : null;
    }

    private @Nullable Paint foregroundOf(TextTag tag) {
        return tag.equals(selection) ? text.getSelectForeground() : tag.getForeground();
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
        T value = find(option);
        return value == null ? otherwise : value;
    }

    private <T> @Nullable T find(Option<T, ?> option) {
        return lookUp(tag -> tag.options.find(option));
    }

    private <T> @Nullable T lookUp(Function<TextTag, @Nullable T> option) {
        return highestFirst.stream()
                .map(option)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
