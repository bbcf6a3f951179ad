package org.tkfx.internal.text.layout;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tkfx.core.chars.Direction;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.RightToLeftAdvances;
import org.tkfx.internal.font.ShapedLine;

/** Measures each character of a string. A grapheme's width goes to its first character, and the rest get none. */
final class Advances {
    private static final int CACHED_WORDS = 8192;
    private static final Map<Word, double[]> SHAPED = new ConcurrentHashMap<>();

    private record Word(String text, FontMetrics metrics) {}

    private Advances() {}

    static double[] of(String text, FontMetrics metrics) {
        double[] advances = new double[text.length()];
        int at = 0;
        while (at < advances.length) {
            char c = text.charAt(at);
            if (FontMetrics.isSimple(c)) {
                advances[at++] = metrics.advance(c);
            } else {
                at = measureComplex(text, at, metrics, advances);
            }
        }
        return advances;
    }

    /** Returns the end of the characters from here that are all simple, or that are shaped together. */
    static int endOfRun(String text, int from) {
        if (isPictograph(text, from)) {
            return Graphemes.next(text, from);
        }
        int end = from;
        while (end < text.length() && FontMetrics.isSimple(text.charAt(end))) {
            end++;
        }
        // Shaping never reaches across a simple character, except to put a mark on it.
        end = end > from ? Graphemes.floor(text, end) : from;
        if (end > from) {
            return end;
        }
        Character.UnicodeScript script = scriptOf(text, from);
        do {
            end = Graphemes.next(text, end);
        } while (end < text.length()
                && !FontMetrics.isSimple(text.charAt(end))
                && !isPictograph(text, end)
                && !FontMetrics.isInvisible(text.charAt(end - 1))
                && scriptOf(text, end) == script);
        return end;
    }

    /**
     * Returns the script of a right-to-left letter, and one and the same for all else. A Text node would set two such
     * scripts in the wrong order, and digits run the other way.
     */
    private static Character.UnicodeScript scriptOf(String text, int at) {
        return isRightToLeft(text, at)
                ? Character.UnicodeScript.of(text.codePointAt(at))
                : Character.UnicodeScript.COMMON;
    }

    private static boolean isRightToLeft(String text, int at) {
        return Direction.of(text.codePointAt(at)) == Direction.RIGHT_TO_LEFT;
    }

    /** Returns whether an emoji starts here. It is not shaped with its neighbours, so it is measured alone. */
    private static boolean isPictograph(String text, int at) {
        return Character.getType(text.codePointAt(at)) == Character.OTHER_SYMBOL
                && !FontMetrics.isSimple(text.charAt(at));
    }

    /** Measures the characters that are shaped together with the one at {@code from}, and returns their end. */
    private static int measureComplex(String text, int from, FontMetrics metrics, double[] advances) {
        int start = Graphemes.floor(text, from);
        int end = endOfRun(text, start);
        if (SHAPED.size() > CACHED_WORDS) {
            SHAPED.clear();
        }
        double[] shaped = SHAPED.computeIfAbsent(new Word(text.substring(start, end), metrics), Advances::shape);
        System.arraycopy(shaped, 0, advances, start, shaped.length);
        return end;
    }

    private static double[] shape(Word word) {
        String text = FontMetrics.drawn(word.text());
        double[] advances = new double[word.text().length()];
        if (!text.isEmpty() && isRightToLeft(text, 0)) {
            RightToLeftAdvances gaps =
                    new RightToLeftAdvances(text, word.metrics().font());
            for (int at = 0; at < text.length(); at = Graphemes.next(text, at)) {
                advances[at] = gaps.to(Graphemes.next(text, at)) - gaps.to(at);
            }
            return advances;
        }
        ShapedLine line = ShapedLine.forAllPositions(text, word.metrics());
        double sum = 0;
        for (int at = 0; at < text.length(); at = Graphemes.next(text, at)) {
            for (ShapedLine.Span span : line.spans(at, Graphemes.next(text, at))) {
                advances[at] += span.width();
            }
            sum += advances[at];
        }
        // Each character of a ligature may report its whole width, so scale the widths to add up to the word's.
        for (int at = 0; at < advances.length && sum > 0; at++) {
            advances[at] *= line.width() / sum;
        }
        return advances;
    }
}
