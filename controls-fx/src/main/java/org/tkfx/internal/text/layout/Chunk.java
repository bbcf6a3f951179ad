package org.tkfx.internal.text.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.Fold;
import org.tkfx.internal.font.FontMetrics;

/**
 * A part of a row that is drawn in one go: text of one style and direction, a tab, a newline, an embedded thing, the
 * placeholder of a fold or what an input method is composing.
 */
final class Chunk {
    final int start;
    final String text;
    final Shaping shaping;
    final Style style;

    @Nullable
    Inline inline;

    @Nullable
    Fold fold;

    /** The input method's text, which takes room before the character at {@link #start} and holds none. */
    @Nullable
    Composed composed;

    double x;
    double width;

    /** How deep it lies among changes of direction. At an odd level it is read from right to left. */
    int level;

    /** Whether it is read against the way in which x grows. */
    boolean reversed;

    Chunk(int start, Shaping shaping, Style style) {
        this.start = start;
        this.text = shaping.own();
        this.shaping = shaping;
        this.style = style;
    }

    int end() {
        if (fold != null) {
            return fold.hidden().end();
        }
        return composed == null ? start + text.length() : start;
    }

    double right() {
        return x + width;
    }

    FontMetrics metrics() {
        return style.geometry().metrics();
    }

    boolean isGlyphs() {
        return inline == null && fold == null && composed == null && text.charAt(0) >= ' ';
    }

    boolean isRightToLeft() {
        return level % 2 == 1;
    }

    /** Returns a stretch of its text as a chunk of its own, where it lies now. */
    Chunk part(int from, int to) {
        if (from == 0 && to == text.length()) {
            return this;
        }
        Chunk part = new Chunk(start + from, shaping.part(from, to), style);
        part.x = edge(start + from);
        part.width = edge(start + to) - part.x;
        return part;
    }

    /** Returns the x of the gap before an offset, or of the far side for the chunk's end. */
    double edge(int offset) {
        double along = offset >= end() ? width : 0;
        if (offset > start && offset < end() && isGlyphs()) {
            along = Math.min(
                    width,
                    Arrays.stream(shaping.advances(metrics()), 0, offset - start)
                            .sum());
        }
        return reversed ? right() - along : x + along;
    }

    /** Returns the start of the grapheme that holds an offset. */
    int before(int offset) {
        return isGlyphs() ? start + Graphemes.floor(text, offset - start) : start;
    }

    /** Returns the offset after the grapheme that holds an offset. */
    int after(int offset) {
        return isGlyphs() ? start + Graphemes.next(text, before(offset) - start) : end();
    }

    /** Returns the start of the grapheme that covers an x, or of the nearest one. */
    int offsetAt(double target) {
        if (!isGlyphs()) {
            return start;
        }
        double remaining = reversed ? right() - target : target - x;
        double[] advances = shaping.advances(metrics());
        int at = 0;
        while (at < advances.length - 1 && remaining >= advances[at]) {
            remaining -= advances[at++];
        }
        return before(start + at);
    }
}
