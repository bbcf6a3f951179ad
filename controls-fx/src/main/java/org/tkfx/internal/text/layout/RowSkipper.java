package org.tkfx.internal.text.layout;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tkfx.core.chars.LineBreaks;
import org.tkfx.core.text.Rope;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TagRun;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.font.FontMetrics;

/**
 * Finds where the rows of a long wrapped line break, without setting them. It takes only rows of simple characters in
 * one font, and breaks them where the {@link Typesetter} would. It reads the text through windows that overlap.
 */
final class RowSkipper {
    private static final int STRIDE = 16_384;
    private static final int OVERLAP = 1024;

    /** The advance of a character that is not simple, or has yet to be looked up. No row has room for it. */
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;

    private final TextLayout layout;
    private final char[] chars = new char[STRIDE + OVERLAP];
    private final double[] advances = new double[Character.MAX_VALUE + 1];

    /** By a window's start: the advance that all its characters have, or 0. It saves adding them up at each width. */
    private final Map<Integer, Double> commonAdvances = new HashMap<>();

    private WeakReference<Rope> knownRope = new WeakReference<>(null);
    private FontMetrics metrics;
    private int windowStart = -1;
    private int windowLength;
    private boolean windowHasBaseGeometry;
    private int lastCount;

    RowSkipper(TextLayout layout) {
        this.layout = layout;
        metrics = layout.base().metrics();
        Arrays.fill(advances, UNKNOWN);
    }

    /** Forgets the window, whose text or tags may have changed since it was read. */
    void reset() {
        windowStart = -1;
    }

    /**
     * Goes from the start of a row that does not start its line to that of the first row at or after a goal, or as far
     * towards it as it can. It goes by nothing from the limit on.
     */
    int skip(int start, int goal, int limit) {
        if (start - start % STRIDE != windowStart) {
            read(start - start % STRIDE);
        }
        TagRun run = windowHasBaseGeometry
                ? new TagRun(windowStart + windowLength, List.of())
                : layout.peer.tags().runAt(start, windowStart + windowLength);
        Style.Geometry geometry = layout.styles.of(run.tags()).geometry();
        int end = Math.min(run.end(), limit) - windowStart - LineBreaks.LOOKAHEAD - 1;
        int at = start - windowStart;
        if (at >= end || geometry.wrap() == Wrap.NONE || run.tags().stream().anyMatch(Tag::hides)) {
            return start;
        }
        if (!geometry.metrics().equals(metrics)) {
            metrics = geometry.metrics();
            Arrays.fill(advances, UNKNOWN);
            commonAdvances.clear();
        }
        double common = commonAdvances.computeIfAbsent(windowStart, any -> commonAdvance());
        double room =
                layout.width() - geometry.margins().right() - geometry.margins().later();
        for (int before = -1; at != before && at < goal - windowStart; ) {
            before = at;
            at = rowEnd(at, end, room, common, geometry.wrap() == Wrap.WORD);
        }
        return windowStart + at;
    }

    private void read(int start) {
        Rope rope = layout.document.rope();
        if (!knownRope.refersTo(rope)) {
            knownRope = new WeakReference<>(rope);
            commonAdvances.clear();
        }
        windowStart = start;
        windowLength = Math.min(chars.length, rope.length() - start);
        rope.getChars(start, start + windowLength, chars, 0);
        windowHasBaseGeometry = !layout.peer.tags().anyWithin(start, start + windowLength, layout.styles::isGeometric);
    }

    private double commonAdvance() {
        double first = advanceOf(chars[0]);
        for (int i = 1; i < windowLength; i++) {
            if (advanceOf(chars[i]) != first) {
                return 0;
            }
        }
        return first == UNKNOWN ? 0 : first;
    }

    /** Returns where the row ends, or its start if it takes a typesetter to tell. */
    private int rowEnd(int start, int end, double room, double common, boolean byWords) {
        // About as many characters fit as on the row before, so those are added up with no test.
        int at = Math.min(end, start + lastCount);
        double width = common > 0 ? common * (at - start) : widthOf(start, at);
        if (width == UNKNOWN) {
            at = start;
            width = 0;
        }
        while (at > start && width > room + Typesetter.SLACK) {
            width -= advanceOf(chars[--at]);
        }
        while (at < end && width + advanceOf(chars[at]) <= room + Typesetter.SLACK) {
            width += advanceOf(chars[at++]);
        }
        if (at == start || at >= end) {
            return start;
        }
        lastCount = at - start;
        int mostSpaces = byWords ? end - at : room - width >= 1 ? 1 : 0;
        return breakAfterSpaces(start, at, at + mostSpaces, end, byWords);
    }

    /** Spaces that do not fit stay on the row, up to a last one. */
    private int breakAfterSpaces(int start, int fitting, int spacesEnd, int end, boolean byWords) {
        int at = fitting;
        while (at < spacesEnd && chars[at] == ' ') {
            at++;
        }
        // A mark that follows would be measured with the character before it.
        if (at >= end || advanceOf(chars[at]) == UNKNOWN || !FontMetrics.isSimple(chars[at + 1])) {
            return start;
        }
        return byWords ? wordEnd(start, at) : at;
    }

    private double widthOf(int from, int to) {
        double even = 0;
        double odd = 0;
        int at = from;
        for (; at + 1 < to; at += 2) {
            even += advances[chars[at]];
            odd += advances[chars[at + 1]];
        }
        return even + odd + (at < to ? advances[chars[at]] : 0);
    }

    private int wordEnd(int start, int fitting) {
        int wordStart = fitting;
        while (wordStart > start && chars[wordStart - 1] != ' ') {
            wordStart--;
        }
        int wordEnd = fitting;
        while (wordEnd < fitting + LineBreaks.LOOKAHEAD && chars[wordEnd] != ' ') {
            if (!FontMetrics.isSimple(chars[wordEnd++])) {
                return start;
            }
        }
        int kept = wordStart + LineBreaks.lastWithin(chars, wordStart, wordEnd, fitting);
        return kept > start ? kept : fitting;
    }

    private double advanceOf(char c) {
        return advances[c] == UNKNOWN ? lookUp(c) : advances[c];
    }

    /** Whether a character of no width fits depends on where the chunks are cut, so it stays unknown. */
    private double lookUp(char c) {
        if (FontMetrics.isSimple(c) && metrics.advance(c) > 0) {
            advances[c] = metrics.advance(c);
        }
        return advances[c];
    }
}
