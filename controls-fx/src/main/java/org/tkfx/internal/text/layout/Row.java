package org.tkfx.internal.text.layout;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.value.EmbedAlign;
import org.tkfx.core.value.Wrap;

/** One display line. Its x counts from the left edge of the text, and its y from its own top, spacing included. */
final class Row {
    final int start;
    final int end;
    final boolean startsLine;
    final boolean endsLine;
    final double left;
    final double right;
    final double above;
    final double below;
    final double height;
    final double baseline;

    /** How far justification moves the chunks to the right. */
    final double shift;

    /** The options of the row's first character, which decide its margins, spacing, tabs and wrapping. */
    final Style.Geometry lineOptions;

    private final TextLayout layout;
    private final List<Segment> segments;

    Row(TextLayout layout, Style.Geometry lineOptions, boolean startsLine, List<Segment> segments) {
        this.layout = layout;
        this.lineOptions = lineOptions;
        this.startsLine = startsLine;
        this.segments = segments;
        Segment last = segments.get(segments.size() - 1);
        start = segments.get(0).start;
        end = last.end;
        endsLine = last.endsLine;
        double margin =
                lineOptions.wrap() == Wrap.NONE ? 0 : lineOptions.margins().right();
        shift = Math.floor(lineOptions.justify().x(Math.max(0, layout.width() - margin - last.right)));
        left = segments.get(0).x + shift;
        right = last.right + shift;
        double ascent = 0;
        double descent = 0;
        double content = 1;
        for (Segment segment : segments) {
            ascent = Math.max(ascent, segment.ascent);
            descent = Math.max(descent, segment.descent);
            content = Math.max(content, Math.max(ascent + descent, segment.minHeight));
        }
        Style.Spacing spacing = lineOptions.spacing();
        above = startsLine ? spacing.above() : Math.ceil(spacing.between() / 2);
        below = endsLine ? spacing.below() : Math.floor(spacing.between() / 2);
        height = above + content + below;
        baseline = above + ascent + Math.floor((content - ascent - descent) / 2);
    }

    /** Returns, from left to right, the chunks of the segments that reach into a horizontal range. */
    List<Chunk> chunksBetween(double fromX, double toX) {
        int first = segmentWhere(segment -> segment.right + shift > fromX);
        int last = segmentWhere(segment -> segment.right + shift >= toX);
        if (first >= last) {
            return chunksOf(first);
        }
        return IntStream.rangeClosed(first, last)
                .mapToObj(this::chunksOf)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the chunk that holds the offset, or for a hidden character the next that is shown. */
    Chunk chunkOf(int offset) {
        List<Chunk> chunks = chunksOf(segmentWhere(segment -> segment.end > offset));
        return chunks.stream()
                .filter(chunk -> chunk.end() > offset)
                .min(Comparator.comparingInt(chunk -> chunk.start))
                .orElse(chunks.get(chunks.size() - 1));
    }

    /** Returns where the caret stands before the offset. */
    double caretX(int offset) {
        return chunkOf(offset).edge(offset) + shift;
    }

    /** Returns the character that covers an x, or the nearest one. */
    int offsetAt(double x) {
        return chunkAt(x).offsetAt(x - shift);
    }

    /** Returns the gap whose caret is nearest to an x. The gap after a row's last character belongs to the next. */
    int gapAt(double x) {
        Chunk chunk = chunkAt(x);
        int before = chunk.offsetAt(x - shift);
        int after = chunk.after(before);
        boolean nearer = Math.abs(chunk.edge(after) + shift - x) < Math.abs(chunk.edge(before) + shift - x);
        return nearer && after < end ? after : before;
    }

    /** Returns the box of a character, or of an embedded thing without its padding. A newline fills the row. */
    Bounds boxOf(int offset, double rightEdge) {
        Chunk chunk = chunkOf(offset);
        if (chunk.inline != null && offset == chunk.start) {
            return boxOf(chunk, chunk.inline);
        }
        int first = offset < chunk.start ? offset : chunk.start + Graphemes.floor(chunk.text, offset - chunk.start);
        double near = chunk.edge(first) + shift;
        double far = offset < chunk.start ? near : chunk.edge(chunk.after(offset)) + shift;
        double width = chunk.isNewline() && offset == chunk.start ? rightEdge - near : Math.abs(far - near);
        double top =
                baseline - chunk.metrics().ascent() - chunk.style.geometry().offset();
        return new BoundingBox(
                Math.min(near, far), top, Math.max(0, width), chunk.metrics().lineHeight());
    }

    Bounds boxOf(Chunk chunk, Inline inline) {
        double room = height - above - below - 2 * inline.padY();
        boolean onBaseline = inline.align() == EmbedAlign.BASELINE;
        double tallest = onBaseline ? baseline - above - inline.padY() : room;
        double size =
                inline.stretches() ? tallest : layout.inlines.sizeOf(inline).getHeight();
        double drop =
                switch (inline.align()) {
                    case TOP -> 0;
                    case CENTER -> Math.floor((room - size) / 2);
                    case BOTTOM, BASELINE -> tallest - size;
                };
        return new BoundingBox(
                chunk.x + shift + inline.padX(), above + inline.padY() + drop, chunk.width - 2 * inline.padX(), size);
    }

    private Chunk chunkAt(double x) {
        List<Chunk> chunks = chunksOf(segmentWhere(segment -> segment.right + shift > x));
        return chunks.stream()
                .filter(chunk -> chunk.right() + shift > x)
                .findFirst()
                .orElse(chunks.get(chunks.size() - 1));
    }

    private List<Chunk> chunksOf(int index) {
        Segment segment = segments.get(index);
        return segment.chunks != null ? segment.chunks : Typesetter.fill(layout, lineOptions, segment, segment.end);
    }

    /** Returns the first segment that passes a test which all later ones pass too, or else the last. */
    private int segmentWhere(Predicate<Segment> test) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(segments.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
