package org.tkfx.core.grid;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/**
 * Where the rows or the columns of a grid go in one operation. Those outside {@code first} to {@code last} stay, and no
 * other goes to their place.
 */
public record Renumbering(GridAxis axis, int first, int last, IntUnaryOperator inside) {
    /** The new index of a line that is dropped. */
    public static final int GONE = -1;

    /** The most lines of a selection that are followed one by one. */
    static final int MOST_LINES_FOLLOWED = 100_000;

    /** Drops lines, and leaves the gap. */
    public static Renumbering delete(GridAxis axis, int from, int to) {
        CellRange lines = CellRange.ALL.with(axis, from, to);
        return new Renumbering(axis, lines.first(axis), lines.last(axis), line -> GONE);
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
        });
    }

    /** Moves one line to another place, and shifts those between. */
    public static Renumbering rotate(GridAxis axis, int from, int to) {
        return new Renumbering(
                axis,
                Math.min(from, to),
                Math.max(from, to),
                line -> line == from ? to : line + Integer.signum(from - to));
    }

    /** Replaces lines by so many empty ones, and shifts those that follow. */
    public static Renumbering splice(GridAxis axis, int at, int removed, int added) {
        return new Renumbering(axis, at, CellIndex.MAX, line -> {
            long shifted = (long) line - removed + added;
            return line - at < removed || shifted > CellIndex.MAX ? GONE : (int) shifted;
        });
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
}
