package org.tkfx.core.scroll;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/**
 * A list's vertical view, or either of a grid's. It starts at a whole row or, while it is smooth, at any pixel of one.
 * It is tied to that row, so it stays put when a guessed size becomes exact, and each move first has the rows measured
 * that it depends on.
 */
public final class RowScroller implements Scroller {
    private static final double ROUNDING = 1e-3;

    /** The share of the window by which a smooth view moves for a page. */
    private static final double PAGE = 0.9;

    /** A move by more pixels than this, and than two windows, goes by guessed sizes. */
    private static final double EXACT_REACH = 1000;

    private final Extents rows;
    private final DoubleSupplier window;
    private final BooleanSupplier wantsSmooth;
    private final LineScroller whole;

    /** How much of the first row lies above a smooth view. */
    private double inset;

    /** Creates a view at the start. */
    public RowScroller(Extents rows, DoubleSupplier window, BooleanSupplier wantsSmooth) {
        this(rows, window, wantsSmooth, () -> 0);
    }

    /** Creates a view after some frozen rows, whose room {@code window} includes. Offsets count from their end. */
    public RowScroller(Extents rows, DoubleSupplier window, BooleanSupplier wantsSmooth, IntSupplier frozen) {
        this.rows = rows;
        this.wantsSmooth = wantsSmooth;
        whole = new LineScroller(rows, window, frozen);
        this.window = () -> Math.max(0, window.getAsDouble() - whole.origin());
    }

    /** Returns the row after the last that is wholly in a view that starts at a whole row. */
    public int bottom() {
        return whole.bottom();
    }

    /** Follows the rows in view; see {@link LineScroller#follow}. */
    public void follow(IntUnaryOperator newRow) {
        whole.follow(newRow);
    }

    /** Returns the first row of which any part is in view. */
    public int top() {
        keepInRange();
        return whole.top();
    }

    /** Starts the view as near to a row as it can. */
    public void setTop(long row) {
        if (rows.isEstimated() && row >= whole.lastTop()) {
            coverEnd();
        }
        boolean pastEnd = row > whole.lastTop();
        whole.setTop(row);
        inset = pastEnd ? Double.MAX_VALUE : 0;
        keepInRange();
    }

    /** Returns the first whole row of the view when it can go no further. */
    public int lastTop() {
        return whole.lastTop();
    }

    /** Returns the row that lies so many shown rows away, or the nearest end. */
    public int stepFrom(int start, long steps) {
        return whole.stepFrom(start, steps);
    }

    /** Returns the height of the rows that a page key passes over, with the one that it starts from. */
    public double page() {
        return isSmooth() ? window.getAsDouble() : startOf(whole.bottom()) - whole.offset();
    }

    @Override
    public double offset() {
        keepInRange();
        return whole.offset() + inset;
    }

    /** Starts the view as near to a pixel as it can. */
    public void setOffset(double position) {
        whole.setTop(rowAt(Math.max(0, position)));
        inset = 0;
        if (isSmooth()) {
            double start = Numbers.clamp(position, 0, lastOffset());
            whole.setTop(rowAt(start));
            inset = start - whole.offset() < ROUNDING ? 0 : start - whole.offset();
        }
    }

    @Override
    public ViewFractions fractions() {
        if (!isSmooth()) {
            return whole.fractions();
        }
        double start = offset();
        double end = start + window.getAsDouble();
        return ViewFractions.of(start, end + ROUNDING >= total() ? total() : end, total());
    }

    @Override
    public void moveto(double fraction) {
        // By guessed sizes, the place of the last screenful is not where it will turn out to be.
        if (rows.isEstimated()
                && Numbers.finite("fraction", fraction) > 0
                && fraction + fractions().span() >= 1 - 1e-9) {
            setTop(rows.count());
        } else if (isSmooth()) {
            setOffset(Math.floor(Numbers.finite("fraction", fraction) * total() + ROUNDING));
        } else {
            inset = 0;
            whole.moveto(fraction);
        }
    }

    @Override
    public void scroll(int count, ScrollUnit step) {
        if (count == 0) {
            return;
        }
        if (step == ScrollUnit.UNITS) {
            int from = top();
            setTop(stepFrom(from, count < 0 && inset > 0 ? count + 1L : count));
        } else if (isSmooth()) {
            scrollBy(count * Math.floor(PAGE * window.getAsDouble()));
        } else {
            rows.cover(top(), Math.signum(count) * 2 * window.getAsDouble());
            whole.scroll(count, step);
        }
    }

    @Override
    public double unit() {
        return whole.unit();
    }

    @Override
    public int rowsInView() {
        return (int) Math.max(1, window.getAsDouble() / unit() + ROUNDING);
    }

    @Override
    public double wheelStep() {
        return isSmooth() ? 1 : unit();
    }

    @Override
    public void wheel(int steps) {
        if (isSmooth()) {
            scrollBy(steps);
        } else if (!rows.isEstimated() || !enterHighRow(steps)) {
            scroll(steps, ScrollUnit.UNITS);
        }
    }

    /** Moves the view by the least that shows a row, or its start if it does not fit. */
    public void reveal(int row) {
        if (row < whole.first() || row >= rows.count()) {
            return;
        }
        if (row > top()) {
            rows.cover(row + 1, -window.getAsDouble());
        } else {
            rows.cover(row, window.getAsDouble());
        }
        if (wantsSmooth.getAsBoolean()) {
            setOffset(Math.min(startOf(row), Math.max(offset(), startOf(row + 1) - window.getAsDouble())));
        } else if (!showsBelowHighRow(row)) {
            inset = 0;
            whole.reveal(row);
        }
    }

    /** Shows a row: at the edge if it is near the view, and otherwise in the middle. */
    public void see(int row) {
        rows.cover(row, window.getAsDouble());
        rows.cover(row, -window.getAsDouble());
        if (!wantsSmooth.getAsBoolean()) {
            if (!showsBelowHighRow(row)) {
                inset = 0;
                whole.see(row);
            }
            return;
        }
        double spare = window.getAsDouble() - rows.size(row);
        double below = startOf(row) - offset();
        if (Math.max(-below, below - spare) > window.getAsDouble() / 3) {
            setOffset(startOf(row) - Math.floor(Math.max(0, spare) / 2));
        }
        reveal(row);
    }

    /** Keeps the view on its rows when others come or go, and in its place when its own are replaced. */
    public void splice(int at, int removed, int added) {
        // What comes just before a row that is cut off lies above the view.
        whole.splice(inset > 0 && removed == 0 ? at - 1 : at, removed, added);
    }

    /** Makes the sizes of the rows in view exact. Near the end that pulls further rows in. */
    public void settle() {
        int wanted = top();

        rows.cover(wanted, inset + window.getAsDouble());
        if (total() - startOf(wanted) - inset < window.getAsDouble()) {
            coverEnd();
        }
        keepInRange();
    }

    /** The lower part of a row that is higher than the window can be reached only by pixels. */
    private boolean isSmooth() {
        return wantsSmooth.getAsBoolean() || (rows.isEstimated() && isTooHigh(whole.top()));
    }

    private boolean isTooHigh(int row) {
        return row < rows.count() && rows.size(row) > window.getAsDouble();
    }

    private boolean showsBelowHighRow(int row) {
        return row > top() && inset > 0 && startOf(row + 1) - offset() <= window.getAsDouble() + ROUNDING;
    }

    /** Stops at the near end of a row that is too high, if so many steps would pass it, and returns whether it has. */
    private boolean enterHighRow(int steps) {
        int from = top();
        int to = stepFrom(from, steps);
        double unit = unit();
        for (int row = from; row != to && Math.abs(rows.offset(row) - rows.offset(from)) < EXACT_REACH; ) {
            row += Integer.signum(steps);
            rows.cover(row, 1);
            if (isTooHigh(row)) {
                setOffset(steps > 0 ? startOf(row) : startOf(row + 1) - unit);
                return true;
            }
        }
        return false;
    }

    private void scrollBy(double pixels) {
        double reach = Math.min(Math.abs(pixels), Math.max(EXACT_REACH, 2 * window.getAsDouble()));
        rows.cover(top(), pixels < 0 ? -reach : inset + reach + window.getAsDouble());
        double from = offset();
        // Going on to the whole row before would pass over the start of this one.
        boolean stopsAtStart = inset > 0 && !wantsSmooth.getAsBoolean();
        setOffset(from + (stopsAtStart ? Math.max(pixels, -inset) : pixels));
    }

    private void keepInRange() {
        if (!isSmooth() || whole.top() >= rows.count()) {
            inset = 0;
            return;
        }
        inset = Math.min(inset, rows.size(whole.top()));
        if (inset == rows.size(whole.top()) || whole.offset() + inset > lastOffset() + ROUNDING) {
            setOffset(whole.offset() + inset);
        }
    }

    private void coverEnd() {
        rows.cover(rows.count(), -window.getAsDouble());
    }

    private double total() {
        return startOf(rows.count());
    }

    private double startOf(int row) {
        return rows.offset(row) - whole.origin();
    }

    private int rowAt(double position) {
        return rows.floor(whole.origin() + position + ROUNDING);
    }

    private double lastOffset() {
        return Math.max(0, total() - window.getAsDouble());
    }
}
