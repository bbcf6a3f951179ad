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

    private Graphemes() {}

    /** Returns the first edge after {@code index}, which is an edge itself, or the text's length. */
    public static int next(CharSequence text, int index) {
        if (index >= text.length() - 1) {
            return text.length();
        }
        if (isPlainEdge(text, index + 1)) {
            return index + 1;
        }
        Matcher cluster = CLUSTER.matcher(text).region(index, text.length());
        return cluster.lookingAt() ? cluster.end() : index + 1;
    }

    /** Returns the last edge before {@code index}, or 0. */
    public static int previous(CharSequence text, int index) {
        return index <= 0 ? 0 : floor(text, index - 1);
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
