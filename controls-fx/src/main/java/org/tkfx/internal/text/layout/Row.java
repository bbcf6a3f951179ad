package org.tkfx.internal.text.layout;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.Fold;
import org.tkfx.core.value.EmbedAlign;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.font.ShapedLine;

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

    final Style.MarginPaints marginPaints;

    /** Whether its paragraph is read against the way in which x grows. */
    final boolean reversed;

    private final TextLayout layout;
    private final List<Segment> segments;

    Row(TextLayout layout, Style style, boolean startsLine, List<Segment> segments) {
        this.layout = layout;
        this.lineOptions = style.geometry();
        this.marginPaints = style.marginPaints();
        this.startsLine = startsLine;
        this.segments = segments;
        Segment last = segments.get(segments.size() - 1);
        start = segments.get(0).start;
        end = last.end;
        endsLine = last.endsLine;
        reversed = last.rightToLeft != layout.isMirrored();
        // The rows of a wrapped paragraph line up on the side from which they are read.
        boolean hangsFromFarSide = reversed && !(startsLine && endsLine) && lineOptions.justify() == Justify.LEFT;
        Justify justify = hangsFromFarSide ? Justify.RIGHT : lineOptions.justify();
        shift = Math.floor(justify.x(Math.max(0, layout.width() - rightMargin() - last.right)));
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

    double leftMargin() {
        return lineOptions.margins().left(startsLine);
    }

    double rightMargin() {
        return lineOptions.wrap() == Wrap.NONE ? 0 : lineOptions.margins().right();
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

    /**
     * Returns where the caret stands before the offset. Where the direction changes, it keeps to the side that is
     * nearer to the paragraph's own, so that each gap between glyphs has one offset.
     */
    double caretX(int offset) {
        Chunk chunk = chunkOf(offset);
        boolean paragraphLevel = chunk.level == (segments.get(0).rightToLeft ? 1 : 0);
        if (offset > chunk.start || paragraphLevel) {
            return chunk.edge(offset) + shift;
        }
        int previous = layout.peer.elision().skipBack(offset) - 1;
        if (previous < start) {
            return reversed ? right : left;
        }
        Chunk before = chunkOf(previous);
        return (before.level < chunk.level ? before.edge(before.end()) : chunk.edge(offset)) + shift;
    }

    /**
     * Returns the character that covers an x, or the nearest one. A grapheme may span chunks, and a CRLF always does.
     */
    int offsetAt(double x) {
        int offset = chunkAt(x).offsetAt(x - shift);
        return offset == layout.section.last()
                ? offset
                : Math.max(start, Graphemes.floor(layout.document.chars(), offset));
    }

    /** Returns the x of a place in the input method's text, if that stands before the offset. */
    OptionalDouble composedX(int offset, int inComposed) {
        for (Chunk chunk : chunksOf(segmentWhere(segment -> segment.end > offset))) {
            if (chunk.composed != null) {
                return OptionalDouble.of(chunk.x + shift + chunk.composed.x(inComposed));
            }
        }
        return OptionalDouble.empty();
    }

    /** Returns the fold whose placeholder covers an x, if one does. */
    Optional<Fold> foldAt(double x) {
        return Optional.ofNullable(chunkAt(x).fold).filter(fold -> x >= left && x < right);
    }

    /** Returns the gap whose caret is nearest to an x. The gap after a row's last character belongs to the next. */
    int gapAt(double x) {
        Chunk chunk = chunkAt(x);
        int before = offsetAt(x);
        CharSequence chars = layout.document.chars();
        int after = chunk.fold != null ? chunk.end() : Math.min(Graphemes.next(chars, before), layout.section.last());
        // At the edge of a reversed stretch stands the caret of its other end.
        IntStream turns = chunk.level == 0
                ? IntStream.empty()
                : chunksOf(segmentWhere(segment -> segment.end > before)).stream()
                        .mapToInt(each -> Graphemes.floor(chars, each.start));
        return IntStream.concat(IntStream.of(before, after), turns)
                .filter(gap -> gap >= start && gap < end)
                .boxed()
                .min(Comparator.comparingDouble(gap -> Math.abs(caretX(gap) - x)))
                .orElse(before);
    }

    /** Returns the box of a character, or of an embedded thing without its padding. A hidden character has no size. */
    Bounds boxOf(int offset) {
        Chunk chunk = chunkOf(offset);
        if (offset < chunk.start || offset >= chunk.end()) {
            return new BoundingBox(chunk.edge(offset) + shift, above, 0, 0);
        }
        if (chunk.inline != null) {
            return boxOf(chunk, chunk.inline);
        }
        double near = chunk.edge(chunk.before(offset)) + shift;
        double far = chunk.edge(chunk.after(offset)) + shift;
        double top =
                baseline - chunk.metrics().ascent() - chunk.style.geometry().offset();
        return new BoundingBox(
                Math.min(near, far), top, Math.abs(far - near), chunk.metrics().lineHeight());
    }

    /** Returns the least stretch that holds a range of its characters. */
    ShapedLine.Span spanOf(int from, int to) {
        DoubleSummaryStatistics edges = new DoubleSummaryStatistics();
        int last = Math.max(from, to - 1);
        for (int segment : List.of(segmentWhere(each -> each.end > from), segmentWhere(each -> each.end > last))) {
            for (Chunk chunk : chunksOf(segment)) {
                if (chunk.start < to && chunk.end() > from) {
                    edges.accept(chunk.edge(from) + shift);
                    edges.accept(chunk.edge(to) + shift);
                }
            }
        }
        return edges.getCount() == 0
                ? new ShapedLine.Span(caretX(from), caretX(from))
                : new ShapedLine.Span(edges.getMin(), edges.getMax());
    }

    /** Returns whether a character is the row's last and has nothing beyond it, so that the rest of the row is its. */
    boolean fillsRest(int offset) {
        Chunk chunk = chunkOf(offset);
        return offset == end - 1 && offset < chunk.end() && chunk.inline == null && !reversed && !chunk.reversed;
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
