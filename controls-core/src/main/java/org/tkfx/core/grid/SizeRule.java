package org.tkfx.core.grid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Distances;

/** How a row or column comes by its size: Tix's {@code -size}. */
public record SizeRule(Kind kind, double amount) {
    /** The greatest size or pad in pixels. Below it, the place of every line is exact. */
    public static final int LARGEST = 100_000;

    private static final Pattern CHARACTERS = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+) *chars?");

    /** The kinds of rule. Only the last two have an amount. */
    public enum Kind {
        DEFAULT,
        AUTO,
        PIXELS,
        CHARACTERS
    }

    /** Reads {@code default}, {@code auto}, a screen distance, or a number followed by {@code char}. */
    public static SizeRule parse(String text) {
        String word = text.strip();
        if (word.equals("default") || word.equals("auto")) {
            return new SizeRule(word.equals("auto") ? Kind.AUTO : Kind.DEFAULT, 0);
        }
        Matcher characters = CHARACTERS.matcher(word);
        SizeRule rule = characters.matches()
                ? new SizeRule(Kind.CHARACTERS, Double.parseDouble(characters.group(1)))
                : new SizeRule(Kind.PIXELS, Distances.find(word).orElse(-1));
        if (rule.amount < 0 || rule.amount > LARGEST) {
            throw TkException.bad(
                    "size",
                    text,
                    "default, auto, a distance from 0 to " + LARGEST + " pixels, or a number followed by char");
        }
        return rule;
    }
}
