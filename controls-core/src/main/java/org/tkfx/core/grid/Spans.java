package org.tkfx.core.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** The rectangles of a grid that count as one cell. No two overlap. */
public final class Spans {
    /** The most columns or rows of one span. Each is looked at when lines are moved. */
    public static final int LONGEST = 10_000_000;

    /** None is empty. A search need look no further up or left than the spans of a level can start. */
    private final List<Level> levels = new ArrayList<>();

    /** How many more columns and rows than one a span has. It is kept at its corner, and so moves as a cell does. */
    private record Reach(int right, int down) {}

    /** The spans whose reach, rounded up to all ones in binary, is the same. */
    private record Level(Reach most, Cells<Reach> corners) {}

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
        List<CellRange> found = new ArrayList<>(0);
        collect(alone, found);
        return found.isEmpty() ? alone : found.get(0);
    }

    /** Returns false if no span reaches a row or any below it. */
    public boolean mayReach(int row) {
        return levels.stream().anyMatch(level -> level.corners.last(GridAxis.ROW) + level.most.down >= row);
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
        collect(range, found);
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
        checkMove(change);
        moveCorners(change);
    }

    /** Throws a {@link TkException} if a move would tear a span. */
    public void checkMove(Renumbering change) {
        GridAxis axis = change.axis();
        Stream<CellRange> atRisk = change.movesRuns()
                ? change.cuts().stream().flatMap(cut -> touchingLine(axis, cut).stream())
                : touching(CellRange.ALL.with(axis, change.first(), change.last())).stream();
        atRisk.filter(span -> !survives(span, change)).findFirst().ifPresent(span -> {
            throw new TkException("this would part the " + Keywords.nameOf(axis) + "s of " + describe(span));
        });
    }

    /** Follows the replacing of lines by others. A span loses those of its own, and gains those that come inside it. */
    public void splice(GridAxis axis, int at, int removed, int added) {
        Renumbering change = Renumbering.splice(axis, at, removed, added);
        Set<CellRange> before = new HashSet<>(touchingLine(axis, at));
        change.dropped().forEach(lines -> before.addAll(touching(lines)));
        List<CellRange> after = new ArrayList<>();
        for (CellRange span : before) {
            long end = (long) at + removed;
            long first = span.first(axis) < at ? span.first(axis) : Math.max(span.first(axis), end) - removed + added;
            long last = span.last(axis) < end ? at - 1 : (long) span.last(axis) - removed + added;
            if (first <= Math.min(last, CellIndex.MAX)) {
                after.add(span.with(axis, (int) first, (int) Math.min(last, CellIndex.MAX)));
            }
        }
        before.forEach(this::remove);
        moveCorners(change);
        after.forEach(this::add);
    }

    private void collect(CellRange range, List<CellRange> found) {
        for (Level level : levels) {
            CellRange corners = new CellRange(
                    Math.max(0, range.left() - level.most.right),
                    Math.max(0, range.top() - level.most.down),
                    range.right(),
                    range.bottom());
            level.corners.forEach(corners, (left, top, reach) -> {
                if (left + reach.right >= range.left() && top + reach.down >= range.top()) {
                    found.add(new CellRange(left, top, left + reach.right, top + reach.down));
                }
            });
        }
    }

    private List<CellRange> touchingLine(GridAxis axis, int line) {
        return line > CellIndex.MAX ? List.of() : touching(CellRange.ALL.with(axis, line, line));
    }

    private void moveCorners(Renumbering change) {
        levels.forEach(level -> level.corners.renumber(change));
        levels.removeIf(level -> level.corners.isEmpty());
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

    private void add(CellRange span) {
        if (span.size() > 1) {
            levelOf(span).corners.put(span.left(), span.top(), reachOf(span));
        }
    }

    private void remove(CellRange span) {
        Level level = levelOf(span);
        level.corners.put(span.left(), span.top(), null);
        if (level.corners.isEmpty()) {
            levels.remove(level);
        }
    }

    private Level levelOf(CellRange span) {
        Reach reach = reachOf(span);
        Reach most = new Reach(roundedUp(reach.right), roundedUp(reach.down));
        for (Level level : levels) {
            if (level.most.equals(most)) {
                return level;
            }
        }
        Level fresh = new Level(most, new Cells<>());
        levels.add(fresh);
        return fresh;
    }

    private static Reach reachOf(CellRange span) {
        return new Reach(span.right() - span.left(), span.bottom() - span.top());
    }

    private static int roundedUp(int reach) {
        return reach == 0 ? 0 : 2 * Integer.highestOneBit(reach) - 1;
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
