package org.tkfx.internal.text.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.internal.font.FontMetrics;

/** A part of a row that is drawn in one go: text of one style and direction, a tab, a newline or an embedded thing. */
final class Chunk {
    final int start;
    final String text;
    final Style style;
    final @Nullable Inline inline;
    double x;
    double width;
    boolean rightToLeft;

    Chunk(int start, String text, Style style, @Nullable Inline inline) {
        this.start = start;
        this.text = text;
        this.style = style;
        this.inline = inline;
    }

    int end() {
        return start + text.length();
    }

    double right() {
        return x + width;
    }

    FontMetrics metrics() {
        return style.geometry().metrics();
    }

    boolean isGlyphs() {
        return inline == null && text.charAt(0) >= ' ';
    }

    boolean isNewline() {
        return text.charAt(0) == '\n';
    }

    /** Returns the characters between two offsets as a chunk of their own, where they lie now. */
    Chunk part(int from, int to) {
        if (from == start && to == end()) {
            return this;
        }
        Chunk part = new Chunk(from, text.substring(from - start, to - start), style, null);
        part.x = edge(from);
        part.width = edge(to) - part.x;
        return part;
    }

    /** Returns the x of the gap before an offset, or of the far side for the chunk's end. */
    double edge(int offset) {
        double along = offset >= end() ? width : 0;
        if (offset > start && offset < end()) {
            double[] advances = Advances.of(text, metrics());
            along = Math.min(width, Arrays.stream(advances, 0, offset - start).sum());
        }
        return rightToLeft ? right() - along : x + along;
    }

    /** Returns the offset after the grapheme that holds an offset. */
    int after(int offset) {
        return start + Graphemes.next(text, Graphemes.floor(text, offset - start));
    }

    /** Returns the start of the grapheme that covers an x, or of the nearest one. */
    int offsetAt(double target) {
        if (!isGlyphs()) {
            return start;
        }
        double remaining = rightToLeft ? right() - target : target - x;
        double[] advances = Advances.of(text, metrics());
        int at = 0;
        while (at < advances.length - 1 && remaining >= advances[at]) {
            remaining -= advances[at++];
        }
        return start + Graphemes.floor(text, at);
    }
}
