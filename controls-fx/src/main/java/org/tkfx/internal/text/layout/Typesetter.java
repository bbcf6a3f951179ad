package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.Embed;
import org.tkfx.core.text.TagRun;
import org.tkfx.core.value.EmbedAlign;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.font.FontMetrics;

/** Fills one segment with chunks, until its line ends, the row is full or it reaches a given offset. */
final class Typesetter {
    /** Sums of advances carry rounding errors, which must not break a row that just fits. */
    static final double SLACK = 0.02;

    private static final int LONGEST_CHUNK = 192;

    private final TextLayout layout;
    private final Segment segment;
    private final Wrap wrap;
    private final double maxX;
    private final Tabulator tabulator;
    private final List<Chunk> chunks = new ArrayList<>(4);
    private int at;
    private double x;
    private boolean full;

    private Typesetter(TextLayout layout, Style.Geometry lineOptions, Segment segment) {
        this.layout = layout;
        this.segment = segment;
        wrap = lineOptions.wrap();
        maxX = wrap == Wrap.NONE
                ? Double.MAX_VALUE
                : layout.width() - lineOptions.margins().right();
        tabulator = new Tabulator(lineOptions.tabs(), layout.tabSpacing(), maxX, segment.firstTab);
        at = segment.start;
        x = segment.x;
    }

    /** Lays the segment out from its start, up to {@code stop} at most, and returns its chunks. */
    static List<Chunk> fill(TextLayout layout, Style.Geometry lineOptions, Segment segment, int stop) {
        return new Typesetter(layout, lineOptions, segment).run(stop);
    }

    private List<Chunk> run(int stop) {
        segment.endsLine = false;
        segment.tabs = 0;
        at = layout.peer.elision().skip(at);
        do {
            addNext(Math.max(at + 1, Math.min(stop, layout.document.length())));
            at = segment.endsLine ? at : layout.peer.elision().skip(at);
        } while (!full && !segment.endsLine && at < stop);
        if (full && wrap == Wrap.WORD) {
            backToWordEnd();
        }
        tabulator.close(chunks);
        segment.end = at;
        segment.endsRow = full || segment.endsLine;
        segment.right = chunks.get(chunks.size() - 1).right();
        segment.stale = false;
        measureHeight();
        List<Chunk> arranged = BidiOrder.arrange(chunks);
        segment.chunks = arranged;
        return arranged;
    }

    private void addNext(int limit) {
        TagRun run = layout.peer.tags().runAt(at, Math.min(limit, at + LONGEST_CHUNK));
        Style style = layout.styles.of(run.tags());
        char first = layout.document.chars().charAt(at);
        if (first == '\n') {
            add("\n", style, null, 0);
            segment.endsLine = true;
        } else if (first == '\t') {
            addTab(style);
        } else if (first == Embed.PLACEHOLDER && layout.document.embeds().at(at) instanceof Inline inline) {
            double width = layout.inlines.sizeOf(inline).getWidth() + 2 * inline.padX();
            full = !chunks.isEmpty() && x + width > maxX + SLACK;
            if (!full) {
                add(String.valueOf(first), style, inline, width);
            }
        } else {
            addGlyphs(plainText(run.end()), style);
        }
    }

    private void addTab(Style style) {
        x += tabulator.close(chunks);
        full = !chunks.isEmpty() && x >= maxX - SLACK;
        if (!full) {
            add(
                    "\t",
                    style,
                    null,
                    tabulator.open(chunks.size(), x, style.geometry().metrics().advance(' ')));
            segment.tabs++;
        }
    }

    /** Returns the characters from here that can be drawn as one string. */
    private String plainText(int limit) {
        String text = layout.document.rope().substring(at, limit);
        int end = 1;
        while (end < text.length() && !standsApart(text.charAt(end))) {
            end++;
        }
        if (end == LONGEST_CHUNK) {
            // Cut at a space if there is one, since a cut inside a word would change how its letters join.
            end = text.lastIndexOf(' ') > 0 ? text.lastIndexOf(' ') + 1 : Math.max(1, Graphemes.previous(text, end));
        }
        return FontMetrics.oneLine(text.substring(0, end));
    }

    private static boolean standsApart(char c) {
        return c == '\n' || c == '\t' || c == Embed.PLACEHOLDER;
    }

    private void addGlyphs(String text, Style style) {
        double[] advances = Advances.of(text, style.geometry().metrics());
        int count = 0;
        double width = 0;
        while (count < advances.length && x + width + advances[count] <= maxX + SLACK) {
            width += advances[count++];
        }
        if (count == 0 && chunks.isEmpty()) {
            count = Graphemes.next(text, 0);
            width = advances[0];
        }
        int taken = count + hangingSpaces(text, count, maxX - x - width);
        if (taken > 0) {
            add(text.substring(0, taken), style, null, taken > count ? Math.max(width, maxX - x) : width);
        }
        full = taken < text.length();
    }

    /** Returns how many of the spaces that do not fit stay on this row, so as not to indent the next. */
    private int hangingSpaces(String text, int from, double room) {
        int end = from;
        while (end < text.length() && text.charAt(end) == ' ' && (wrap == Wrap.WORD || (end == from && room >= 1))) {
            end++;
        }
        return end - from;
    }

    private void add(String text, Style style, @Nullable Inline inline, double width) {
        Chunk chunk = new Chunk(at, text, style, inline);
        chunk.x = x;
        chunk.width = width;
        chunks.add(chunk);
        at = chunk.end();
        x += width;
    }

    /** Leaves the last word to the next row if it was cut short, unless it is the row's only one. */
    private void backToWordEnd() {
        if (standsApart(layout.document.chars().charAt(at))) {
            return;
        }
        for (int i = chunks.size() - 1; i >= 0; i--) {
            Chunk chunk = chunks.get(i);
            int kept = chunk.isGlyphs() ? chunk.text.lastIndexOf(' ') + 1 : 1;
            if (kept > 0) {
                chunks.subList(i, chunks.size()).clear();
                chunks.add(chunk.part(chunk.start, chunk.start + kept));
                at = layout.peer.elision().skip(chunk.start + kept);
                return;
            }
        }
    }

    private void measureHeight() {
        segment.ascent = 0;
        segment.descent = 0;
        segment.minHeight = 0;
        for (Chunk chunk : chunks) {
            Inline inline = chunk.inline;
            if (inline == null) {
                double ascent =
                        chunk.metrics().ascent() + chunk.style.geometry().offset();
                reach(ascent, chunk.metrics().lineHeight() - ascent);
            } else if (inline.align() == EmbedAlign.BASELINE) {
                reach(layout.inlines.sizeOf(inline).getHeight() + inline.padY(), inline.padY());
            } else {
                double height = layout.inlines.sizeOf(inline).getHeight() + 2 * inline.padY();
                segment.minHeight = Math.max(segment.minHeight, height);
            }
        }
    }

    private void reach(double ascent, double descent) {
        segment.ascent = Math.max(segment.ascent, ascent);
        segment.descent = Math.max(segment.descent, descent);
    }
}
