package org.tkfx.internal.entry;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.internal.font.FontMetrics;

/**
 * Splits parts of one paragraph into runs. The text around a part decides its directions and the forms of its outer
 * letters, so that neither changes as the entry scrolls.
 */
final class Runs {
    /** How many characters on either side of a part are worth giving with it. */
    static final int CONTEXT = 128;

    private final FontMetrics metrics;
    private final boolean rightToLeft;

    /** Finding what fits the view tries many parts, which differ only in their outer runs. */
    private final Map<Source, Run> shaped = new HashMap<>();

    /** A run, where it starts in the part, and its level of embedding, which is odd for right to left. */
    record Found(Run run, int start, int level) {}

    private record Source(String before, String text, String after, boolean rightToLeft) {}

    Runs(FontMetrics metrics, boolean rightToLeft) {
        this.metrics = metrics;
        this.rightToLeft = rightToLeft;
    }

    /** Returns the level of the paragraph's own direction. */
    int baseLevel() {
        return rightToLeft ? 1 : 0;
    }

    /** Returns the runs of a range of text, in the order of reading. */
    List<Found> split(String text, int from, int to) {
        if (!rightToLeft && FontMetrics.isSimple(text)) {
            return from == to
                    ? List.of()
                    : List.of(new Found(new Run("", text.substring(from, to), "", false, metrics), 0, 0));
        }
        Bidi bidi = new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        List<Found> runs = new ArrayList<>();
        int start = from;
        while (start < to) {
            int level = bidi.getLevelAt(start);
            int end = endOfRun(text, bidi, start, to);
            end = level % 2 == 1 ? endOfScript(text, start, end) : end;
            boolean backwards = level % 2 == 1 && !isEmoji(text, start, end);
            int previous = backwards && start == from ? Graphemes.previous(text, start) : start;
            int next = backwards && end == to ? Graphemes.next(text, end) : end;
            Source source = new Source(
                    mayJoin(text, previous, start) ? text.substring(previous, start) : "",
                    text.substring(start, end),
                    end < next && mayJoin(text, Graphemes.previous(text, end), end) ? text.substring(end, next) : "",
                    backwards);
            runs.add(new Found(shaped.computeIfAbsent(source, this::shape), start - from, level));
            start = end;
        }
        return runs;
    }

    private Run shape(Source source) {
        return new Run(source.before(), source.text(), source.after(), source.rightToLeft(), metrics);
    }

    /** An emoji is a run of its own: on Linux, a Text node misplaces the carets and the selection that follow one. */
    private static int endOfRun(String text, Bidi bidi, int start, int limit) {
        int end = Math.min(limit, Graphemes.next(text, start));
        if (isEmoji(text, start, end)) {
            return end;
        }
        while (end < limit
                && !FontMetrics.isInvisible(text.charAt(end - 1))
                && bidi.getLevelAt(end) == bidi.getLevelAt(start)) {
            int next = Math.min(limit, Graphemes.next(text, end));
            if (isEmoji(text, end, next)) {
                break;
            }
            end = next;
        }
        return end;
    }

    /** A Text node that holds only right-to-left text would set two scripts in the wrong order. */
    private static int endOfScript(String text, int start, int limit) {
        UnicodeScript script = UnicodeScript.COMMON;
        for (int at = start; at < limit; at = Graphemes.next(text, at)) {
            UnicodeScript found = UnicodeScript.of(text.codePointAt(at));
            if (found != script && found != UnicodeScript.COMMON && found != UnicodeScript.INHERITED) {
                if (script != UnicodeScript.COMMON) {
                    return at;
                }
                script = found;
            }
        }
        return limit;
    }

    private static boolean isEmoji(String text, int from, int to) {
        return text.codePointCount(from, to) < to - from && !Character.isLetter(text.codePointAt(from));
    }

    /** Returns whether two graphemes are letters of one kind, both Arabic say, with nothing to part them. */
    private static boolean mayJoin(String text, int first, int second) {
        return first < second
                && !FontMetrics.isInvisible(text.charAt(second - 1))
                && Character.isLetter(text.codePointAt(first))
                && Character.isLetter(text.codePointAt(second))
                && Character.getDirectionality(text.codePointAt(first))
                        == Character.getDirectionality(text.codePointAt(second));
    }
}
