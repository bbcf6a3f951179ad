package org.tkfx.core.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/**
 * Where the rows or the columns of a grid go in one operation. Those outside {@code first} to {@code last} stay, and no
 * other goes to their place.
 *
 * @param cuts the lines that start a run, within which all move alike or are all dropped; none if each goes its own way
 */
public record Renumbering(GridAxis axis, int first, int last, IntUnaryOperator inside, List<Integer> cuts) {
    /** The new index of a line that is dropped. */
    public static final int GONE = -1;

    /** The most lines of a selection that are followed one by one. */
    static final int MOST_LINES_FOLLOWED = 100_000;

    /** Has each line go its own way. */
    public Renumbering(GridAxis axis, int first, int last, IntUnaryOperator inside) {
        this(axis, first, last, inside, List.of());
    }

    /** Drops lines, and leaves the gap. */
    public static Renumbering delete(GridAxis axis, int from, int to) {
        CellRange lines = CellRange.ALL.with(axis, from, to);
        return new Renumbering(axis, lines.first(axis), lines.last(axis), line -> GONE).cutAt();
    }

    /** Moves lines onto others, which are dropped. */
    public static Renumbering move(GridAxis axis, int from, int to, int offset) {
        CellRange lines = CellRange.ALL.with(axis, from, to);
        int first = lines.first(axis);
        int last = lines.last(axis);
        if (offset < -first || offset > CellIndex.MAX - last) {
            throw TkException.bad("offset", offset, "from " + -first + " to " + (CellIndex.MAX - last));
        }
        return new Renumbering(axis, Math.min(first, first + offset), Math.max(last, last + offset), line -> {
                    if (line >= first && line <= last) {
                        return line + offset;
                    }
                    return line >= first + offset && line <= last + offset ? GONE : line;
                })
                .cutAt(first, last + 1L, first + offset, last + offset + 1L);
    }

    /** Moves one line to another place, and shifts those between. */
    public static Renumbering rotate(GridAxis axis, int from, int to) {
        return new Renumbering(
                        axis,
                        Math.min(from, to),
                        Math.max(from, to),
                        line -> line == from ? to : line + Integer.signum(from - to))
                .cutAt(from, from + 1L);
    }

    /** Replaces lines by so many empty ones, and shifts those that follow. */
    public static Renumbering splice(GridAxis axis, int at, int removed, int added) {
        return new Renumbering(axis, at, CellIndex.MAX, line -> {
                    long shifted = (long) line - removed + added;
                    return line - at < removed || shifted > CellIndex.MAX ? GONE : (int) shifted;
                })
                .cutAt((long) at + removed, CellIndex.MAX + 1L + removed - added);
    }

    /** Returns whether the lines move in a few runs, so that following them need not look at each. */
    public boolean movesRuns() {
        return !cuts.isEmpty();
    }

    /** Returns the runs of lines that are dropped, for a change that {@link #movesRuns}. */
    public List<CellRange> dropped() {
        return IntStream.range(1, cuts.size())
                .filter(i -> apply(cuts.get(i - 1)) == GONE)
                .mapToObj(i -> CellRange.ALL.with(axis, cuts.get(i - 1), cuts.get(i) - 1))
                .toList();
    }

    /** Returns a line's new index, or {@link #GONE}. */
    public int apply(int line) {
        return line < first || line > last ? line : inside.applyAsInt(line);
    }

    /** Returns a cell's new place, unless it is dropped. */
    public Optional<CellIndex> apply(CellIndex cell) {
        int line = apply(cell.on(axis));
        return line == GONE ? Optional.empty() : Optional.of(cell.with(axis, line));
    }

    private Renumbering cutAt(long... lines) {
        List<Integer> inOrder = LongStream.concat(LongStream.of(first, last + 1L), LongStream.of(lines))
                .filter(line -> line >= first && line <= last + 1L)
                .sorted()
                .distinct()
                .mapToObj(line -> (int) line)
                .toList();
        return new Renumbering(axis, first, last, inside, inOrder);
    }
}
