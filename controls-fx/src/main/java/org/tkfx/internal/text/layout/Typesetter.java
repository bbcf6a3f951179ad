package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.chars.LineBreaks;
import org.tkfx.core.text.Embed;
import org.tkfx.core.text.Fold;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TagRun;
import org.tkfx.core.value.EmbedAlign;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.font.FontMetrics;

/** Fills one segment with chunks, until its line ends, the row is full or it reaches a given offset. */
final class Typesetter {
    /** Sums of advances carry rounding errors, which must not break a row that just fits. */
    static final double SLACK = 0.02;

    private static final int LONGEST_CHUNK = 192;
    private static final String THING = String.valueOf(Embed.PLACEHOLDER);

    private final TextLayout layout;
    private final Segment segment;
    private final Wrap wrap;
    private final boolean tabulates;
    private final double maxX;
    private final Tabulator tabulator;
    private final List<Chunk> chunks = new ArrayList<>(4);
    private final int composedAt;
    private int at;
    private double x;
    private boolean full;

    private Typesetter(TextLayout layout, Style.Geometry lineOptions, Segment segment) {
        this.layout = layout;
        this.segment = segment;
        composedAt = layout.composition().isEmpty() ? -1 : nextShown(layout.composedAt());
        wrap = lineOptions.wrap();
        maxX = wrap == Wrap.NONE
                ? Double.MAX_VALUE
                : layout.width() - lineOptions.margins().right();
        tabulator = new Tabulator(lineOptions.tabs(), maxX, segment.firstTab);
        tabulates = lineOptions.justify() == Justify.LEFT;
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
        at = nextShown(at);
        do {
            if (at == composedAt) {
                addComposed();
            }
            if (!full) {
                int limit = Math.min(at < composedAt ? Math.min(stop, composedAt) : stop, layout.document.length());
                addNext(Math.max(at + 1, limit));
            }
            at = segment.endsLine ? at : nextShown(at);
        } while (!full && !segment.endsLine && at < stop);
        if (full && wrap == Wrap.WORD) {
            backToWordEnd();
        }
        if (chunks.get(chunks.size() - 1).composed != null) {
            // It goes with the character after it, by which its row is found.
            chunks.remove(chunks.size() - 1);
        }
        tabulator.close(chunks);
        segment.end = at;
        segment.endsRow = full || segment.endsLine;
        segment.right = chunks.get(chunks.size() - 1).right();
        segment.stale = false;
        measureHeight();
        List<Chunk> arranged = BidiOrder.arrange(chunks, segment.rightToLeft, layout.isMirrored());
        segment.chunks = arranged;
        return arranged;
    }

    /** Returns the first character from an offset on that shows, or for which a placeholder does. */
    private int nextShown(int offset) {
        int visible = layout.peer.elision().skip(offset);
        return visible > offset && layout.peer.elision().foldAt(offset) != null ? offset : visible;
    }

    private void addNext(int limit) {
        Fold fold = layout.peer.elision().foldAt(at);
        if (fold != null && at < fold.hidden().end()) {
            addFold(fold);
            return;
        }
        TagRun run = layout.runAt(at, Math.min(limit, at + LONGEST_CHUNK));
        Style style = layout.styles.of(run.tags());
        char first = layout.document.chars().charAt(at);
        if (first == '\n') {
            add(Shaping.alone("\n"), style, 0);
            segment.endsLine = true;
        } else if (first == '\t') {
            addTab(style);
        } else if (first == Embed.PLACEHOLDER && layout.document.embeds().at(at) instanceof Inline inline) {
            addWhole(style, layout.inlines.sizeOf(inline).getWidth() + 2 * inline.padX())
                    .ifPresent(chunk -> chunk.inline = inline);
        } else {
            addGlyphs(Shaping.within(layout.peer, at, plainText(run.end())), style);
        }
    }

    private void addFold(Fold fold) {
        Style style = layout.styles.of(
                layout.peer.tags().at(Math.max(at, fold.tagged().start())));
        FontMetrics metrics = style.geometry().metrics();
        addWhole(style, metrics.width(FontMetrics.oneLine(fold.placeholder())) + metrics.columnWidth())
                .ifPresent(chunk -> {
                    chunk.fold = fold;
                    at = chunk.end();
                });
    }

    /** It looks as it will once it is typed: with the tags that are on both sides. */
    private void addComposed() {
        List<Tag> tags = new ArrayList<>(layout.peer.tags().at(at));
        tags.retainAll(at > 0 ? layout.peer.tags().at(at - 1) : List.of());
        Style style = layout.styles.of(tags);
        Composed composed = Composed.of(layout.composition(), style.geometry().metrics(), layout.isMirrored());
        addWhole(style, composed.line().width()).ifPresent(chunk -> {
            chunk.composed = composed;
            at = chunk.start;
        });
    }

    /** Returns whether none of the text's own characters comes before a chunk. Each row must take one. */
    private boolean startsRow(int chunk) {
        return chunk == 0 || (chunk == 1 && chunks.get(0).composed != null);
    }

    /** Adds something that cannot be broken, if it fits. */
    private Optional<Chunk> addWhole(Style style, double width) {
        full = !startsRow(chunks.size()) && x + width > maxX + SLACK;
        return full ? Optional.empty() : Optional.of(add(Shaping.alone(THING), style, width));
    }

    /** As in Tk, a tab has no width in a row that is centred or at the right. */
    private void addTab(Style style) {
        x += tabulator.close(chunks);
        full = !startsRow(chunks.size()) && x >= maxX - SLACK;
        if (!full) {
            double space = style.geometry().metrics().advance(' ');
            add(Shaping.alone("\t"), style, tabulates ? tabulator.open(chunks.size(), x, space) : 0);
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

    private void addGlyphs(Shaping shaping, Style style) {
        String text = shaping.own();
        double[] advances = shaping.advances(style.geometry().metrics());
        int count = 0;
        double width = 0;
        while (count < advances.length && x + width + advances[count] <= maxX + SLACK) {
            width += advances[count++];
        }
        if (count == 0 && startsRow(chunks.size())) {
            count = Graphemes.next(text, 0);
            width = advances[0];
        }
        int taken = count + hangingSpaces(text, count, maxX - x - width);
        if (taken > 0) {
            add(shaping.part(0, taken), style, taken > count ? Math.max(width, maxX - x) : width);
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

    private Chunk add(Shaping shaping, Style style, double width) {
        Chunk chunk = new Chunk(at, shaping, style);
        chunk.x = x;
        chunk.width = width;
        chunks.add(chunk);
        at = chunk.end();
        x += width;
        return chunk;
    }

    /** Leaves the last word to the next row if it was cut short, unless it is the row's only one. */
    private void backToWordEnd() {
        if (standsApart(layout.document.chars().charAt(at))
                || layout.peer.elision().hides(at)) {
            return;
        }
        int first = chunks.size();
        StringBuilder words = new StringBuilder();
        while (first > 0 && chunks.get(first - 1).isGlyphs()) {
            words.insert(0, chunks.get(--first).text);
        }
        int fitting = words.length();
        words.append(layout.peer.shownText(at, Math.min(at + LineBreaks.LOOKAHEAD, layout.document.length())));
        int kept = LineBreaks.last(words.toString(), fitting);
        if (kept > 0 || !startsRow(first)) {
            dropCharacters(fitting - kept);
        }
    }

    private void dropCharacters(int count) {
        int remaining = count;
        while (remaining > 0) {
            Chunk last = chunks.remove(chunks.size() - 1);
            remaining -= last.text.length();
            if (remaining < 0) {
                chunks.add(last.part(0, -remaining));
            }
        }
        at = nextShown(chunks.get(chunks.size() - 1).end());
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
