package org.tkfx.core.scroll;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** A view that can start at any pixel or, if it is stepped, at any whole unit. */
public final class PixelScroller implements Scroller {
    private static final double ROUNDING = 1e-3;

    private final DoubleSupplier total;
    private final DoubleSupplier window;
    private final DoubleSupplier unit;
    private final boolean hasSteps;
    private BooleanSupplier smooth = () -> false;
    private DoubleSupplier row = this::unit;
    private double offset;

    /** Creates a view at the start. */
    public PixelScroller(DoubleSupplier total, DoubleSupplier window, DoubleSupplier unit, boolean stepped) {
        this.total = total;
        this.window = window;
        this.unit = unit;
        hasSteps = stepped;
    }

    /** Has the view start at any pixel, and the wheel move it by single ones, whenever a condition holds. */
    public PixelScroller smoothWhile(BooleanSupplier condition) {
        smooth = condition;
        return this;
    }

    /** Says how long a row or a column of the content is, where that is not a unit. */
    public PixelScroller withRowsOf(DoubleSupplier pixels) {
        row = () -> Math.max(1, pixels.getAsDouble());
        return this;
    }

    @Override
    public double offset() {
        if (offset > 0) {
            setOffset(offset);
        }
        return offset;
    }

    /** Starts the view as near to a pixel as it can. */
    public void setOffset(double wanted) {
        offset = Numbers.clamp(isStepped() ? unit() * Math.floor(wanted / unit() + ROUNDING) : wanted, 0, lastOffset());
    }

    /** Returns where the view starts when it can go no further. */
    public double lastOffset() {
        double hidden = total.getAsDouble() - window.getAsDouble();
        return Math.max(0, isStepped() ? unit() * Math.ceil(hidden / unit() - ROUNDING) : hidden);
    }

    @Override
    public ViewFractions fractions() {
        double length = total.getAsDouble();
        double end = offset() + window.getAsDouble();
        return ViewFractions.of(offset, end + ROUNDING >= length ? length : end, length);
    }

    @Override
    public void moveto(double fraction) {
        double wanted = Numbers.finite("fraction", fraction) * total.getAsDouble();
        // As in Tk, a stepped view goes to the nearest unit.
        setOffset(isStepped() ? Math.rint(wanted) + unit() / 2 : Math.floor(wanted + ROUNDING));
    }

    @Override
    public void scroll(int count, ScrollUnit step) {
        double page = isStepped()
                ? unit() * Math.max(1, Math.floor(window.getAsDouble() / unit()) - 2)
                : window.getAsDouble();
        setOffset(offset() + count * (step == ScrollUnit.PAGES ? page : unit()));
    }

    @Override
    public double unit() {
        return Math.max(1, unit.getAsDouble());
    }

    @Override
    public double wheelStep() {
        return smooth.getAsBoolean() ? 1 : unit();
    }

    @Override
    public void wheel(int steps) {
        setOffset(offset() + steps * wheelStep());
    }

    @Override
    public int rowsInView() {
        return (int) Math.max(1, window.getAsDouble() / row.getAsDouble() + ROUNDING);
    }

    @Override
    public double wheelRows(double rows) {
        double pixels = Math.rint(rows * row.getAsDouble());
        setOffset(offset() + pixels);
        return rows - pixels / row.getAsDouble();
    }

    /** Moves the view by the least that shows a stretch, or its start if it does not fit. */
    public void reveal(double start, double end) {
        setOffset(Math.min(start, Math.max(offset(), end - window.getAsDouble())));
    }

    private boolean isStepped() {
        return hasSteps && !smooth.getAsBoolean();
    }
}
