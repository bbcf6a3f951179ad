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
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.Wrap;

/** Breaks a peer's text into rows, on demand. It keeps the rows last used, and landmarks within very long lines. */
final class TextLayout {
    private static final int CACHED_ROWS = 1024;
    private static final int CACHED_WIDE_ROWS = 256;
    private static final int LANDMARK_SPACING = 2048;
    private static final int TAB_COLUMNS = 8;

    final TextPeer peer;
    final TextDocument document;
    final Styles styles;
    final Inlines inlines;

    private final NavigableMap<Integer, Row> rows = new TreeMap<>();

    /** Known starts of rows within long wrapped lines, from which wrapping can resume. */
    private final NavigableSet<Integer> landmarks = new TreeSet<>();

    private final List<WideRow> wideRows = new ArrayList<>();
    private Style.Geometry base;
    private double width;

    TextLayout(TextPeer peer, Styles styles, Inlines inlines) {
        this.peer = peer;
        this.document = peer.document();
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

    double tabSpacing() {
        return Math.max(1, TAB_COLUMNS * base.metrics().columnWidth());
    }

    /** Takes the widget's present width and options, and returns whether they have changed. */
    boolean update(double newWidth) {
        Style.Geometry newBase = styles.of(List.of()).geometry();
        boolean restyled = !newBase.equals(base);
        if (!restyled && newWidth == width) {
            return false;
        }
        if (restyled) {
            wideRows.clear();
        }
        base = newBase;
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
        while (!rows.isEmpty() && rows.lastEntry().getValue().end > from) {
            rows.pollLastEntry();
        }
        // A shorter word may now fit on the row before.
        for (int i = 0; i < 2 && !rows.isEmpty() && !rows.lastEntry().getValue().endsLine; i++) {
            rows.pollLastEntry();
        }
        wideRows.removeIf(row -> !row.changed(from, to, growth));
        if (!landmarks.isEmpty()) {
            int lineEnd = peer.elision().lineEnd(Math.min(to + growth, document.length() - 1));
            Set<Integer> doubtful = landmarks.tailSet(requireNonNullElse(landmarks.lower(from), from), true);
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
        int target = Math.min(offset, document.length() - 1);
        Map.Entry<Integer, Row> near = rows.floorEntry(target);
        if (near != null && near.getValue().end > target) {
            return near.getValue();
        }
        int lineStart = peer.elision().lineStart(target);
        int landmark = Math.max(lineStart, requireNonNullElse(landmarks.floor(target), 0));
        Row row =
                near != null && near.getKey() >= landmark ? near.getValue() : rowFrom(landmark, landmark == lineStart);
        while (row.end <= target) {
            if (row.end - landmark >= LANDMARK_SPACING) {
                landmark = row.end;
                landmarks.add(landmark);
            }
            row = rowFrom(row.end, false);
        }
        return row;
    }

    @Nullable
    Row below(Row row) {
        return row.end < document.length() ? rowFrom(row.end, row.endsLine) : null;
    }

    @Nullable
    Row above(Row row) {
        return row.start > 0 ? rowAt(row.start - 1) : null;
    }

    /** Returns the row so many below another, or above if negative, or the furthest that there is. */
    Row step(Row from, long count) {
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

    private Row build(int start, boolean startsLine) {
        Style.Geometry lineOptions =
                styles.of(peer.tags().at(peer.elision().skip(start))).geometry();
        for (WideRow wide : wideRows) {
            if (wide.start() == start && wide.lineOptions.equals(lineOptions)) {
                return new Row(this, lineOptions, startsLine, wide.refresh(this));
            }
        }
        Segment first = new Segment(
                start,
                startsLine
                        ? lineOptions.margins().first()
                        : lineOptions.margins().later(),
                0);
        Typesetter.fill(this, lineOptions, first, lineOptions.wrap() == Wrap.NONE ? cut(start) : Integer.MAX_VALUE);
        if (first.endsRow) {
            return new Row(this, lineOptions, startsLine, List.of(first));
        }
        wideRows.removeIf(wide -> wide.start() == start);
        if (wideRows.size() >= CACHED_WIDE_ROWS) {
            wideRows.remove(0);
        }
        WideRow wide = new WideRow(lineOptions, first);
        wideRows.add(wide);
        return new Row(this, lineOptions, startsLine, wide.refresh(this));
    }
}
