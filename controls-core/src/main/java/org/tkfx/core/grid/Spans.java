package org.tkfx.core.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** The rectangles of a grid that count as one cell. No two overlap. */
public final class Spans {
    /** The most columns or rows of one span. Each is looked at when lines are moved. */
    public static final int LONGEST = 10_000_000;

    /**
     * By the power of two that their height reaches, then by top row, then by left column. A search so need not look
     * further up than the spans of that height can start.
     */
    private final Map<Integer, TreeMap<Integer, TreeMap<Integer, CellRange>>> levels = new TreeMap<>();

    /**
     * Returns the rectangle of so many columns and rows from a cell.
     *
     * @throws TkException if a count is below 1 or above {@link #LONGEST}, or leads past the last line
     */
    public static CellRange from(CellIndex corner, int columns, int rows) {
        return new CellRange(
                corner.column(),
                corner.row(),
                CellIndex.check(GridAxis.COLUMN, corner.column() - 1L + checkLength("columnSpan", columns)),
                CellIndex.check(GridAxis.ROW, corner.row() - 1L + checkLength("rowSpan", rows)));
    }

    /** Returns a range's top left cell. */
    public static CellIndex cornerOf(CellRange range) {
        return new CellIndex(range.left(), range.top());
    }

    /** Returns whether there is no span. */
    public boolean isEmpty() {
        return levels.isEmpty();
    }

    /** Returns the span that a cell lies in, or else the cell alone. */
    public CellRange at(CellIndex cell) {
        CellRange alone = CellRange.between(cell, cell);
        List<CellRange> found = touching(alone);
        return found.isEmpty() ? alone : found.get(0);
    }

    /** Returns the cell that stands for another: the corner of its span, or else itself. */
    public CellIndex owner(CellIndex cell) {
        return isEmpty() ? cell : cornerOf(at(cell));
    }

    /** Returns whether a cell lies under a span, and is not its corner. */
    public boolean covers(CellIndex cell) {
        return !owner(cell).equals(cell);
    }

    /** Returns the spans that have a cell in a range, from the top left. */
    public List<CellRange> touching(CellRange range) {
        if (isEmpty()) {
            return List.of();
        }
        List<CellRange> found = new ArrayList<>();
        levels.forEach((level, byTop) -> {
            int highestTop = (int) Math.max(0, range.top() - (1L << level) + 1);
            for (TreeMap<Integer, CellRange> byLeft :
                    byTop.subMap(highestTop, range.bottom() + 1).values()) {
                Integer first = byLeft.floorKey(range.left());
                for (CellRange span : byLeft.subMap(first == null ? range.left() : first, range.right() + 1)
                        .values()) {
                    if (span.right() >= range.left() && span.bottom() >= range.top()) {
                        found.add(span);
                    }
                }
            }
        });
        found.sort(Comparator.comparingInt(CellRange::top).thenComparingInt(CellRange::left));
        return found;
    }

    /** Returns the smallest rectangle around a range that cuts through none of the spans that count. */
    public CellRange enclose(CellRange range, Predicate<CellRange> counts) {
        CellRange before = range;
        while (!isEmpty()) {
            CellRange now = onEdgesOf(before).stream().filter(counts).reduce(before, CellRange::span);
            if (now.equals(before)) {
                break;
            }
            before = now;
        }
        return before;
    }

    /**
     * Throws unless a span would overlap no other than the one that has its corner.
     *
     * @param leaving says which spans are about to go, and so are not in the way
     */
    public void checkRoom(CellRange span, Predicate<CellRange> leaving) {
        for (CellRange other : span.size() > 1 ? touching(span) : List.<CellRange>of()) {
            if (!cornerOf(other).equals(cornerOf(span)) && !leaving.test(other)) {
                throw new TkException(describe(span) + " would overlap " + describe(other));
            }
        }
    }

    /**
     * Sets a span in place of the one that has its corner. A single cell is no span.
     *
     * @throws TkException if it would overlap another
     */
    public void set(CellRange span) {
        checkRoom(span, other -> false);
        CellRange before = at(cornerOf(span));
        if (before.size() > 1 && cornerOf(before).equals(cornerOf(span))) {
            remove(before);
        }
        add(span);
    }

    /** Removes the spans that lie wholly in a range. */
    public void removeWithin(CellRange range) {
        touching(range).stream().filter(span -> range.span(span).equals(range)).forEach(this::remove);
    }

    /** Returns whether a move keeps the lines of a span together and in order, or else drops them all. */
    public static boolean survives(CellRange span, Renumbering change) {
        int first = span.first(change.axis());
        int start = change.apply(first);
        return IntStream.rangeClosed(1, span.last(change.axis()) - first)
                .allMatch(i -> change.apply(first + i) == (start == Renumbering.GONE ? start : start + i));
    }

    /**
     * Follows lines to their new places. A span goes if all its lines do.
     *
     * @throws TkException if that would tear one
     */
    public void renumber(Renumbering change) {
        List<CellRange> before = touchedBy(change);
        replace(
                before,
                before.stream().flatMap(span -> moved(span, change).stream()).toList());
    }

    /** Follows the replacing of lines by others. A span loses those of its own, and gains those that come inside it. */
    public void splice(GridAxis axis, int at, int removed, int added) {
        List<CellRange> before = touching(CellRange.ALL.with(axis, at, CellIndex.MAX));
        List<CellRange> after = new ArrayList<>();
        for (CellRange span : before) {
            long end = (long) at + removed;
            long first = span.first(axis) < at ? span.first(axis) : Math.max(span.first(axis), end) - removed + added;
            long last = span.last(axis) < end ? at - 1 : (long) span.last(axis) - removed + added;
            if (first <= Math.min(last, CellIndex.MAX)) {
                after.add(span.with(axis, (int) first, (int) Math.min(last, CellIndex.MAX)));
            }
        }
        replace(before, after);
    }

    private List<CellRange> touchedBy(Renumbering change) {
        return touching(CellRange.ALL.with(change.axis(), change.first(), change.last()));
    }

    /** Only these can stick out, and a large range has far fewer of them than it holds. */
    private List<CellRange> onEdgesOf(CellRange range) {
        List<CellRange> found = new ArrayList<>();
        for (GridAxis axis : GridAxis.values()) {
            if (range.first(axis) > 0) {
                found.addAll(touching(range.with(axis, range.first(axis), range.first(axis))));
            }
            if (range.last(axis) < CellIndex.MAX) {
                found.addAll(touching(range.with(axis, range.last(axis), range.last(axis))));
            }
        }
        return found;
    }

    private static Optional<CellRange> moved(CellRange span, Renumbering change) {
        GridAxis axis = change.axis();
        int start = change.apply(span.first(axis));
        int length = span.last(axis) - span.first(axis);
        if (!survives(span, change)) {
            throw new TkException("this would part the " + Keywords.nameOf(axis) + "s of " + describe(span));
        }
        return start == Renumbering.GONE ? Optional.empty() : Optional.of(span.with(axis, start, start + length));
    }

    private void replace(List<CellRange> before, List<CellRange> after) {
        before.forEach(this::remove);
        after.forEach(this::add);
    }

    private void add(CellRange span) {
        if (span.size() > 1) {
            levels.computeIfAbsent(levelOf(span), level -> new TreeMap<>())
                    .computeIfAbsent(span.top(), top -> new TreeMap<>())
                    .put(span.left(), span);
        }
    }

    private void remove(CellRange span) {
        levels.computeIfPresent(levelOf(span), (level, byTop) -> {
            byTop.computeIfPresent(span.top(), (top, byLeft) -> {
                byLeft.remove(span.left());
                return byLeft.isEmpty() ? null : byLeft;
            });
            return byTop.isEmpty() ? null : byTop;
        });
    }

    private static int levelOf(CellRange span) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(span.bottom() - span.top());
    }

    private static int checkLength(String what, int length) {
        if (length < 1 || length > LONGEST) {
            throw TkException.bad(what, length, "from 1 to " + LONGEST);
        }
        return length;
    }

    private static String describe(CellRange span) {
        return "the span from column " + span.left() + ", row " + span.top() + " to column " + span.right() + ", row "
                + span.bottom();
    }
}
