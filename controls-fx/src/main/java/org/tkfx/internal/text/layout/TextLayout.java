package org.tkfx.internal.text.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Direction;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.chars.LineBreaks;
import org.tkfx.core.text.Highlighting;
import org.tkfx.core.text.Section;
import org.tkfx.core.text.TagRun;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.input.Composition;

/** Breaks a peer's text into rows, on demand. It keeps the rows last used, and landmarks within very long lines. */
final class TextLayout {
    private static final int CACHED_ROWS = 1024;
    private static final int CACHED_WIDE_ROWS = 256;
    private static final int LANDMARK_SPACING = 2048;

    /**
     * Segments lie in the order of x, so a row that is read the other way is laid out in one piece up to this length.
     */
    private static final int LONGEST_REVERSED_ROW = 32_768;

    final TextPeer peer;
    final TextDocument document;
    final Section section;
    final Styles styles;
    final Inlines inlines;

    private final NavigableMap<Integer, Row> rows = new TreeMap<>();

    /** Known starts of rows within long wrapped lines, from which wrapping can resume. */
    private final NavigableSet<Integer> landmarks = new TreeSet<>();

    private final List<WideRow> wideRows = new ArrayList<>();
    private Style.Geometry base;
    private double width;
    private boolean mirrored;
    private @Nullable Highlighting highlighting;
    private @Nullable RowSkipper skipper;
    private Composition composition = Composition.NONE;
    private int composedAt;

    TextLayout(TextPeer peer, Styles styles, Inlines inlines) {
        this.peer = peer;
        this.document = peer.document();
        this.section = peer.section();
        this.styles = styles;
        this.inlines = inlines;
        base = styles.of(List.of()).geometry();
    }

    double width() {
        return width;
    }

    Style.Geometry base() {
        return base;
    }

    /** Returns the height of a line of one row that no tag changes. */
    double plainRowHeight() {
        return base.metrics().lineHeight()
                + base.spacing().above()
                + base.spacing().below();
    }

    /** Returns whether the offset is in a last line that is empty and untagged, as that of a log is. */
    boolean isBareLastLine(int offset) {
        int last = section.last();
        return offset >= last
                && last > section.start()
                && document.chars().charAt(last - 1) == '\n'
                && composition.isEmpty()
                && !peer.elision().hides(last - 1)
                && runAt(last, last + 1).tags().isEmpty();
    }

    boolean isMirrored() {
        return mirrored;
    }

    /** Returns whether the paragraph that holds an offset runs from right to left. */
    boolean isRightToLeft(int offset) {
        return startsRightToLeft(peer.elision().lineStart(offset));
    }

    /** Returns the number that the gutter has for the line of an offset: that of the first part of it to show. */
    int lineNumberOf(int offset) {
        int start = peer.elision().lineStart(offset);
        return section.indexOf(
                        peer.elision().foldAt(start) == null ? peer.elision().skip(start) : start)
                .line();
    }

    /** Returns the characters from an offset on that look alike, by their own tags and the highlighter's. */
    TagRun runAt(int offset, int limit) {
        TagRun own = peer.tags().runAt(offset, limit);
        return highlighting == null ? own : highlighting.under(own, offset);
    }

    void setHighlighting(@Nullable Highlighting newHighlighting) {
        highlighting = newHighlighting;
        forgetAll();
    }

    Composition composition() {
        return composition;
    }

    int composedAt() {
        return composedAt;
    }

    /** Makes room for an input method's text before an offset, and returns whether that changes anything. */
    boolean setComposition(Composition next, int offset) {
        if (next.equals(composition) && (next.isEmpty() || offset == composedAt)) {
            return false;
        }
        forgetComposedRow();
        composition = next;
        composedAt = offset;
        forgetComposedRow();
        return true;
    }

    void forgetAll() {
        rows.clear();
        landmarks.clear();
        wideRows.clear();
    }

    /** Forgets the measurements of long lines to which the highlighter may give other fonts now. */
    void forgetHighlightedLines() {
        Highlighting current = highlighting;
        if (current != null) {
            landmarks.removeIf(current::takesLineAt);
            wideRows.removeIf(row -> current.takesLineAt(row.start()));
        }
    }

    /** Takes the widget's present width and options, and returns whether they have changed. */
    boolean update(double newWidth) {
        Style.Geometry newBase = styles.of(List.of()).geometry();
        boolean restyled = !newBase.equals(base) || mirrored != styles.isMirrored();
        if (!restyled && newWidth == width) {
            return false;
        }
        if (restyled) {
            wideRows.clear();
        }
        base = newBase;
        mirrored = styles.isMirrored();
        width = newWidth;
        rows.clear();
        landmarks.clear();
        return true;
    }

    /** Forgets the colours of what is laid out, but not its measurements. */
    void recolored() {
        rows.clear();
        wideRows.forEach(WideRow::dropChunks);
    }

    /** Forgets the rows that a change of a range may have moved. The range is now longer by {@code growth}. */
    void changed(int from, int to, int growth) {
        if (growth != 0 && composedAt > from) {
            composedAt = Math.max(from, composedAt + growth);
        }
        while (!rows.isEmpty() && rows.lastEntry().getValue().end > from) {
            rows.pollLastEntry();
        }
        // A shorter word may now fit on an earlier row, and another first letter turns them all round.
        while (!rows.isEmpty() && !rows.lastEntry().getValue().endsLine) {
            rows.pollLastEntry();
        }
        wideRows.removeIf(row -> !row.changed(from, to, growth));
        if (!landmarks.isEmpty()) {
            int lineEnd = peer.elision().lineEnd(Math.min(to + growth, document.length() - 1));
            Set<Integer> doubtful =
                    landmarks.tailSet(requireNonNullElse(landmarks.lower(from - LineBreaks.LOOKAHEAD), 0), true);
            List<Integer> moved = doubtful.stream()
                    .filter(landmark -> landmark > lineEnd - growth)
                    .map(landmark -> landmark + growth)
                    .toList();
            doubtful.clear();
            landmarks.addAll(moved);
        }
    }

    /** Returns the row that holds an offset; the last row for the very end. */
    Row rowAt(int offset) {
        int target = section.clampCaret(offset);
        Map.Entry<Integer, Row> near = rows.floorEntry(target);
        if (near != null && near.getValue().end > target) {
            return near.getValue();
        }
        int lineStart = peer.elision().lineStart(target);
        int landmark = Math.max(lineStart, requireNonNullElse(landmarks.floor(target), 0));
        Row row =
                near != null && near.getKey() >= landmark ? near.getValue() : rowFrom(landmark, landmark == lineStart);
        if (skipper != null) {
            skipper.reset();
        }
        while (row.end <= target) {
            int start = row.end;
            for (int skipped = -1; skipped != start; start = skipTowards(start, target)) {
                skipped = start;
                if (start - landmark >= LANDMARK_SPACING) {
                    landmark = start;
                    landmarks.add(landmark);
                }
            }
            row = rowFrom(start, false);
        }
        return row;
    }

    @Nullable
    Row below(Row row) {
        return row.end < section.end() ? rowFrom(row.end, row.endsLine) : null;
    }

    @Nullable
    Row above(Row row) {
        return row.start > section.start() ? rowAt(row.start - 1) : null;
    }

    /** Returns the row so many below another, or above if negative, or the furthest that there is. */
    Row step(Row from, long count) {
        // Each row has a character, so a count like this is a program's way to say "all the way".
        if (count >= section.end() - from.start || -count > from.start - section.start()) {
            return rowAt(count > 0 ? section.end() : section.start());
        }
        Row row = from;
        for (long i = Math.abs(count); i > 0; i--) {
            Row next = count < 0 ? above(row) : below(row);
            if (next == null) {
                break;
            }
            row = next;
        }
        return row;
    }

    /** Returns where a segment of a wide row that starts at the offset should end. */
    int cut(int start) {
        return Graphemes.floor(document.chars(), start + Math.min(WideRow.SEGMENT, document.length() - start));
    }

    /** Returns the start of a later row on the way to a far offset, or the same start if its row has to be set. */
    private int skipTowards(int start, int target) {
        if (target - start < LANDMARK_SPACING || (highlighting != null && highlighting.takesLineAt(start))) {
            return start;
        }
        if (skipper == null) {
            skipper = new RowSkipper(this);
        }
        boolean composing = !composition.isEmpty() && composedAt >= start;
        return skipper.skip(start, start + LANDMARK_SPACING, composing ? Math.min(composedAt, target) : target);
    }

    private void forgetComposedRow() {
        if (!composition.isEmpty()) {
            int at = Math.min(composedAt, document.length() - 1);
            changed(at, Math.min(peer.elision().skip(at) + 1, document.length()), 0);
        }
    }

    private Row rowFrom(int start, boolean startsLine) {
        Row row = rows.get(start);
        if (row == null) {
            if (rows.size() >= CACHED_ROWS) {
                rows.clear();
            }
            row = build(start, startsLine);
            rows.put(start, row);
        }
        return row;
    }

    private boolean startsRightToLeft(int lineStart) {
        return Direction.isRightToLeft(document.chars(), peer.elision().skip(lineStart), mirrored);
    }

    private Row build(int start, boolean startsLine) {
        Style style = styles.of(peer.tags().at(peer.elision().skip(start)));
        Style.Geometry lineOptions = style.geometry();
        boolean rightToLeft = startsLine ? startsRightToLeft(start) : isRightToLeft(start);
        for (WideRow wide : wideRows) {
            if (wide.start() == start && wide.lineOptions.equals(lineOptions) && wide.isRightToLeft() == rightToLeft) {
                return new Row(this, style, startsLine, wide.refresh(this));
            }
        }
        Segment first = new Segment(start, lineOptions.margins().left(startsLine), 0, rightToLeft);
        boolean inOnePiece = lineOptions.wrap() != Wrap.NONE
                || (rightToLeft != mirrored && peer.elision().lineEnd(start) - start < LONGEST_REVERSED_ROW);
        Typesetter.fill(this, lineOptions, first, inOnePiece ? Integer.MAX_VALUE : cut(start));
        wideRows.removeIf(wide -> wide.start() == start);
        if (first.endsRow) {
            return new Row(this, style, startsLine, List.of(first));
        }
        if (wideRows.size() >= CACHED_WIDE_ROWS) {
            wideRows.remove(0);
        }
        WideRow wide = new WideRow(lineOptions, first);
        wideRows.add(wide);
        return new Row(this, style, startsLine, wide.refresh(this));
    }
}
