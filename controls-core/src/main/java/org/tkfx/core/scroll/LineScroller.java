package org.tkfx.core.scroll;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** A view that starts at a whole row or column. The first few may be frozen: always shown, and no part of the view. */
public final class LineScroller implements Scroller {
    private static final double ROUNDING = 1e-3;
    private static final int SAMPLED = 5;

    private final Extents lines;
    private final DoubleSupplier window;
    private final IntSupplier frozen;
    private int top;

    /** Creates a view at the start; {@code window} includes the room of the frozen lines. */
    public LineScroller(Extents lines, DoubleSupplier window, IntSupplier frozen) {
        this.lines = lines;
        this.window = window;
        this.frozen = frozen;
    }

    /** Returns the first line of the view. */
    public int top() {
        setTop(top);
        return top;
    }

    /** Starts the view as near to a line as it can. */
    public void setTop(long line) {
        int wanted = Numbers.clamp(line, first(), lines.count());
        top = shownFrom(Math.min(wanted, lastTop()));
    }

    /** Returns the first line of the view when it can go no further. */
    public int lastTop() {
        return startOfWindowEndingAt(lines.count());
    }

    /** Returns the line after the last that is wholly in the view, which holds at least one. */
    public int bottom() {
        int start = top();
        return Numbers.clamp(
                lines.floor(lines.offset(start) + room() + ROUNDING),
                Math.min(start + 1, lines.count()),
                lines.count());
    }

    @Override
    public double offset() {
        return lines.offset(top()) - origin();
    }

    @Override
    public ViewFractions fractions() {
        int end = bottom();
        double total = lines.offset(lines.count()) - origin();
        return ViewFractions.of(offset(), lines.offset(end) - origin(), total);
    }

    @Override
    public void moveto(double fraction) {
        double position = origin() + Numbers.finite("fraction", fraction) * (lines.offset(lines.count()) - origin());
        int line = lines.floor(position);
        boolean nearerToNext = line < lines.count() && position - lines.offset(line) + ROUNDING >= lines.size(line) / 2;
        setTop(nearerToNext ? line + 1 : line);
    }

    @Override
    public void scroll(int count, ScrollUnit step) {
        if (step == ScrollUnit.UNITS || Math.abs((long) count) > lines.count()) {
            setTop(stepFrom(top(), count));
            return;
        }
        for (long pages = Math.abs((long) count), before = -1; pages > 0 && top() != before; pages--) {
            before = top;
            // As in Tk, two lines stay in view.
            setTop(
                    count > 0
                            ? Math.max(stepFrom(top, 1), stepFrom(bottom(), -2))
                            : Math.min(stepFrom(top, -1), startOfWindowEndingAt(stepFrom(top, 2))));
        }
    }

    @Override
    public int rowsInView() {
        return Math.max(1, bottom() - top());
    }

    @Override
    public double unit() {
        return top() < lines.count() ? Math.max(1, lines.size(top)) : 1;
    }

    /** Moves the view by the least that shows a line. */
    public void reveal(int line) {
        if (line >= first() && line < lines.count()) {
            setTop(Math.min(line, Math.max(top(), startOfWindowEndingAt(line + 1))));
        }
    }

    /** Shows a line: at the edge if it is within a third of the view from it, and otherwise in the middle. */
    public void see(int line) {
        int end = bottom();
        if (line >= top && line < end) {
            return;
        }
        double shown = lines.offset(end) - lines.offset(top);
        double distance =
                line < top ? lines.offset(top) - lines.offset(line) : lines.offset(line + 1) - lines.offset(end);
        if (distance <= shown / 3 + ROUNDING) {
            reveal(line);
        } else {
            setTop(ceiling(lines.offset(line) - (shown - lines.size(line)) / 2));
            reveal(line);
        }
    }

    /** Keeps the view on its lines when others come or go, and in its place when its own are replaced. */
    public void splice(int at, int removed, int added) {
        if (at < top) {
            top = at + removed <= top ? top - removed + added : Math.min(top, at + added);
        }
    }

    /**
     * Keeps the view on its lines when most of its first few have moved by the same distance. After a sort, and at the
     * very start, it keeps its place. The function gives a negative number for a line that is gone.
     */
    public void follow(IntUnaryOperator newLine) {
        int start = top;
        if (start > frozen.getAsInt()) {
            IntStream.range(start, start + SAMPLED)
                    .filter(line -> newLine.applyAsInt(line) >= 0)
                    .boxed()
                    .collect(Collectors.groupingBy(line -> newLine.applyAsInt(line) - line, Collectors.counting()))
                    .forEach((distance, lines) -> top += lines > SAMPLED / 2 ? distance : 0);
        }
    }

    /** Returns the line that lies so many shown lines away, or the nearest end. */
    public int stepFrom(int start, long steps) {
        if (!lines.mayHideLines() || Math.abs(steps) > lines.count()) {
            return Numbers.clamp(start + steps, Math.min(start, first()), Math.max(start, lines.count()));
        }
        int line = start;
        for (long left = steps; left > 0 && line < lines.count(); left--) {
            line = shownFrom(line + 1);
        }
        for (long left = -steps; left > 0 && lines.offset(line) > origin(); left--) {
            line = lines.floor(lines.offset(line) - ROUNDING);
        }
        return line;
    }

    private int startOfWindowEndingAt(int end) {
        int lastShown = lines.floor(lines.offset(end) - ROUNDING);
        return Math.max(first(), Math.min(lastShown, ceiling(lines.offset(end) - room())));
    }

    /** Returns the first shown line that starts at or after a position. */
    private int ceiling(double position) {
        return position <= ROUNDING
                ? shownFrom(0)
                : shownFrom(Math.min(lines.floor(position - ROUNDING) + 1, lines.count()));
    }

    private int shownFrom(int line) {
        return line < lines.count() && lines.size(line) > 0 ? line : lines.floor(lines.offset(line) + ROUNDING);
    }

    int first() {
        return Math.min(frozen.getAsInt(), lines.count());
    }

    double origin() {
        return lines.offset(first());
    }

    private double room() {
        return window.getAsDouble() - origin();
    }
}
