package org.tkfx.core.parse;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tkfx.core.TkException;

/**
 * A font as Tk describes one.
 *
 * @param family the family's name, or empty for the default
 * @param pixels the size, or 0 for the default
 * @param styles what sets it apart from the family's regular face
 */
public record FontSpec(String family, double pixels, Set<Style> styles) {
    private static final double LARGEST = 4096;
    private static final List<String> STYLE_WORDS =
            List.of("normal", "bold", "roman", "italic", "underline", "overstrike");
    private static final List<String> SWITCHES =
            List.of("-family", "-size", "-weight", "-slant", "-underline", "-overstrike");

    /** A departure from the regular face. */
    public enum Style {
        BOLD,
        ITALIC,
        UNDERLINE,
        OVERSTRIKE
    }

    /** Refuses a size that no screen could show. */
    public FontSpec {
        if (pixels > LARGEST) {
            throw TkException.bad("font size", Numbers.format(pixels), "at most 4096 pixels");
        }
        styles = Set.copyOf(styles);
    }

    /**
     * Reads {@code family ?size? ?style ...?}, {@code -family F -size N ...} or an X font name. A size counts points,
     * or pixels if it is negative.
     */
    public static FontSpec parse(String text) {
        List<String> words = TclList.split(text);
        if (words.isEmpty()) {
            throw TkException.bad("font", text, "a family, then a size and styles if wanted: Courier 12 bold");
        }
        String first = words.get(0);
        if (!first.startsWith("-")) {
            return fromWords(words);
        }
        boolean xName = first.startsWith("-*") || first.lastIndexOf('-') > 0;
        return xName ? fromXName(text.strip()) : fromSwitches(text, words);
    }

    private static FontSpec fromWords(List<String> words) {
        Set<Style> styles = EnumSet.noneOf(Style.class);
        words.stream().skip(2).flatMap(word -> TclList.split(word).stream()).forEach(word -> applyStyle(word, styles));
        return new FontSpec(words.get(0), words.size() > 1 ? pixelsOf(words.get(1)) : 0, styles);
    }

    private static FontSpec fromSwitches(String text, List<String> words) {
        if (words.size() % 2 != 0) {
            throw TkException.bad("font", text, "pairs of a switch and its value");
        }
        String family = "";
        double pixels = 0;
        Set<Style> styles = EnumSet.noneOf(Style.class);
        for (int i = 0; i < words.size(); i += 2) {
            String name = Keywords.match("font option", words.get(i), SWITCHES);
            String value = words.get(i + 1);
            switch (name) {
                case "-family" -> family = value;
                case "-size" -> pixels = pixelsOf(value);
                case "-weight" -> applyStyle(Keywords.match("weight", value, List.of("normal", "bold")), styles);
                case "-slant" -> applyStyle(Keywords.match("slant", value, List.of("roman", "italic")), styles);
                default -> {
                    if (Numbers.parseBoolean(value)) {
                        applyStyle(name.substring(1), styles);
                    }
                }
            }
        }
        return new FontSpec(family, pixels, styles);
    }

    /** Reads {@code -foundry-family-weight-slant-width-style-pixels-decipoints-...}, whose tail may be left out. */
    private static FontSpec fromXName(String text) {
        List<String> fields =
                List.of((text + "-*".repeat(8)).toLowerCase(Locale.ROOT).split("-", -1));
        Set<Style> styles = EnumSet.noneOf(Style.class);
        if (fields.get(3).contains("bold")) {
            styles.add(Style.BOLD);
        }
        if (Set.of("i", "o").contains(fields.get(4))) {
            styles.add(Style.ITALIC);
        }
        int pixels = Numbers.findInt(fields.get(7)).orElse(0);
        double points = Numbers.findInt(fields.get(8)).orElse(0) / 10.0;
        return new FontSpec(fields.get(2).replace("*", ""), pixels > 0 ? pixels : points * Distances.scaling(), styles);
    }

    private static double pixelsOf(String size) {
        double number = Numbers.parseDouble(size);
        return number < 0 ? -number : number * Distances.scaling();
    }

    private static void applyStyle(String word, Set<Style> styles) {
        switch (Keywords.match("font style", word, STYLE_WORDS)) {
            case "normal" -> styles.remove(Style.BOLD);
            case "roman" -> styles.remove(Style.ITALIC);
            default -> styles.add(Keywords.match("font style", word, Style.class));
        }
    }
}
