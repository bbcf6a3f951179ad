package org.tkfx.internal.font;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.FontSpec;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;

/** Converts between Tk's font descriptions and JavaFX's fonts. */
public final class Fonts {
    /** The families that Tk promises on every platform, and its named fonts, as JavaFX's logical families. */
    private static final Map<String, String> STAND_INS = Map.of(
            "courier", "Monospaced",
            "courier new", "Monospaced",
            "monaco", "Monospaced",
            "monospace", "Monospaced",
            "fixed", "Monospaced",
            "tkfixedfont", "Monospaced",
            "times", "Serif",
            "times new roman", "Serif",
            "helvetica", "SansSerif",
            "arial", "SansSerif");

    private Fonts() {}

    /** Returns the nearest installed font to a description such as {@code Courier 12 bold}. */
    public static Font parse(String description) {
        FontSpec spec = FontSpec.parse(description);
        FontWeight weight = spec.styles().contains(FontSpec.Style.BOLD) ? FontWeight.BOLD : FontWeight.NORMAL;
        FontPosture posture = spec.styles().contains(FontSpec.Style.ITALIC) ? FontPosture.ITALIC : FontPosture.REGULAR;
        return Font.font(
                familyFor(spec.family()),
                weight,
                posture,
                spec.pixels() > 0 ? spec.pixels() : Font.getDefault().getSize());
    }

    /** Returns the font of the same family and size that is bold or italic as asked; null leaves either as it is. */
    public static Font variant(Font font, @Nullable Boolean bold, @Nullable Boolean italic) {
        if (bold == null && italic == null) {
            return font;
        }
        return Font.font(
                font.getFamily(),
                requireNonNullElse(bold, isBold(font)) ? FontWeight.BOLD : FontWeight.NORMAL,
                requireNonNullElse(italic, isItalic(font)) ? FontPosture.ITALIC : FontPosture.REGULAR,
                font.getSize());
    }

    /** Describes a font in Tk's form, with its size in pixels. */
    public static String format(Font font) {
        List<String> words = new ArrayList<>(List.of(font.getFamily(), Numbers.format(-font.getSize())));
        if (isBold(font)) {
            words.add("bold");
        }
        if (isItalic(font)) {
            words.add("italic");
        }
        return TclList.join(words);
    }

    private static boolean isBold(Font font) {
        return font.getStyle().toLowerCase(Locale.ROOT).contains("bold");
    }

    private static boolean isItalic(Font font) {
        String style = font.getStyle().toLowerCase(Locale.ROOT);
        return style.contains("italic") || style.contains("oblique");
    }

    private static String familyFor(String wanted) {
        return Font.getFamilies().stream()
                .filter(wanted::equalsIgnoreCase)
                .findAny()
                .orElseGet(() -> STAND_INS.getOrDefault(
                        wanted.toLowerCase(Locale.ROOT), Font.getDefault().getFamily()));
    }
}
