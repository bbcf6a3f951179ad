package org.tkfx.core.chars;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the edges of what a reader takes for one character: a letter with its accents, a flag, a joined emoji. */
public final class Graphemes {
    // BreakIterator splits joined emoji before JDK 20; the regex engine does not.
    private static final Pattern CLUSTER = Pattern.compile("\\X");
    private static final char FIRST_COMBINING = 0x300;
    private static final char LAST_ARABIC = 0x6ff;
    private static final int LONGEST_LOOK_BACK = 256;

    /** The marks that fuse two consonants: in Devanagari, Bengali, Gujarati, Oriya, Telugu and Malayalam. */
    private static final String VIRAMAS = "\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d";

    private static final char JOINER = 0x200d;
    private static final char FIRST_INDIC = 0x900;
    private static final char LAST_MYANMAR = 0x109f;

    private Graphemes() {}

    /** Returns the first edge after {@code index}, which is an edge itself, or the text's length. */
    public static int next(CharSequence text, int index) {
        if (index >= text.length() - 1) {
            return text.length();
        }
        if (isPlainEdge(text, index + 1)) {
            return index + 1;
        }
        Matcher cluster = CLUSTER.matcher(text);
        int end = index;
        do {
            end = cluster.region(end, text.length()).lookingAt() ? cluster.end() : end + 1;
        } while (end - index < LONGEST_LOOK_BACK && joinsConsonant(text, end));
        return end;
    }

    /** Returns the last edge before {@code index}, or 0. */
    public static int previous(CharSequence text, int index) {
        return index <= 0 ? 0 : floor(text, index - 1);
    }

    /**
     * Returns how far BackSpace deletes from {@code index}: a whole grapheme, but of a Thai or Indic syllable only the
     * last mark, since those are typed one by one.
     */
    public static int backspace(CharSequence text, int index) {
        int start = previous(text, index);
        return start < index && isSyllabic(text.charAt(start)) ? codePointFloor(text, index - 1) : start;
    }

    /** Returns the last edge at or before {@code index}. */
    public static int floor(CharSequence text, int index) {
        if (index >= text.length()) {
            return text.length();
        }
        int limit = codePointFloor(text, Math.max(0, index - LONGEST_LOOK_BACK));
        int edge = index;
        while (edge > limit && !isPlainEdge(text, edge)) {
            edge--;
        }
        for (int after = next(text, edge); after <= index; after = next(text, edge)) {
            edge = after;
        }
        return edge;
    }

    /** Returns the first edge at or after {@code index}. */
    public static int ceiling(CharSequence text, int index) {
        int edge = floor(text, index);
        return edge == index ? edge : next(text, edge);
    }

    /** Returns the number of graphemes in the text. */
    public static int count(CharSequence text) {
        int count = 0;
        for (int edge = 0; edge < text.length(); edge = next(text, edge)) {
            count++;
        }
        return count;
    }

    /** Returns {@code index}, moved back by one if it would split a surrogate pair. */
    public static int codePointFloor(CharSequence text, int index) {
        boolean splits = index > 0
                && index < text.length()
                && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
        return splits ? index - 1 : index;
    }

    private static boolean isSyllabic(char c) {
        return (c >= FIRST_INDIC && c <= LAST_MYANMAR)
                || Character.UnicodeScript.of(c) == Character.UnicodeScript.KHMER;
    }

    /** Whether a conjunct goes on at the index. Unicode has had this rule only since 15.1. */
    private static boolean joinsConsonant(CharSequence text, int index) {
        if (index >= text.length() || !Character.isLetter(text.charAt(index))) {
            return false;
        }
        char mark = text.charAt(index > 1 && text.charAt(index - 1) == JOINER ? index - 2 : index - 1);
        return VIRAMAS.indexOf(mark) >= 0
                && Character.UnicodeScript.of(mark) == Character.UnicodeScript.of(text.charAt(index));
    }

    /** Whether both neighbours are characters that never join, which spares most text the regex. */
    private static boolean isPlainEdge(CharSequence text, int index) {
        return standsAlone(text.charAt(index - 1)) && standsAlone(text.charAt(index));
    }

    private static boolean standsAlone(char c) {
        return c < FIRST_COMBINING
                ? c != '\r'
                : Character.isLetter(c) && (c <= LAST_ARABIC || Character.isIdeographic(c));
    }
}
