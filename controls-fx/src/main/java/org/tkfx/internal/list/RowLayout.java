package org.tkfx.internal.list;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.scroll.LineScroller;
import org.tkfx.core.scroll.PixelScroller;
import org.tkfx.internal.Surface;
import org.tkfx.internal.ViewHost;

/** One item a row, with a view that starts at a whole row and a whole character. */
public final class RowLayout implements ListLayout {
    private final Surface surface;
    private final Extents rows;
    private final DoubleSupplier widest;
    private final DoubleSupplier indent;
    private final IntToDoubleFunction shift;
    private final PixelScroller across;
    private final LineScroller down;

    /**
     * Creates the layout of rows whose figures start at {@code indent}, and are at most {@code widest} pixels long.
     *
     * @param shift gives how much further in a row's figure lies, for being justified
     */
    RowLayout(ViewHost host, Extents rows, DoubleSupplier indent, DoubleSupplier widest, IntToDoubleFunction shift) {
        this.shift = shift;
        surface = host.surface();
        this.indent = indent;
        this.rows = rows;
        this.widest = widest;
        across = new PixelScroller(
                this::width, surface::width, () -> host.metrics().columnWidth(), true);
        down = new LineScroller(rows, surface::height, () -> 0);
    }

    @Override
    public PixelScroller across() {
        return across;
    }

    @Override
    public LineScroller down() {
        return down;
    }

    int count() {
        return rows.count();
    }

    /** Returns the height of all rows together. */
    public double height() {
        return rows.offset(rows.count());
    }

    /** Returns the length of the longest row. */
    public double width() {
        return indent.getAsDouble() + widest.getAsDouble();
    }

    /** Returns the width that scrolling can bring into view, which ends at a whole character. */
    double reach() {
        return across.lastOffset() + surface.width();
    }

    @Override
    public Bounds cell(int index) {
        double left = across.offset();
        return new BoundingBox(
                -left, rows.offset(index) - down.offset(), Math.max(width(), left + surface.width()), rows.size(index));
    }

    @Override
    public Bounds figureBox(int index) {
        Bounds row = cell(index);
        double left = indent.getAsDouble() + shift.applyAsDouble(index);
        // The box reaches as far as the view can scroll, since a justified figure does.
        double right = Math.max(row.getWidth(), reach());
        return new BoundingBox(row.getMinX() + left, row.getMinY(), right - left, row.getHeight());
    }

    @Override
    public void spliced(int at, int removed, int added) {
        down.splice(at, removed, added);
    }

    @Override
    public int nearest(double x, double y) {
        double position = down.offset() + Numbers.clamp(y, 0, surface.height() - 1) + 1e-3;
        return height() > 0 ? rows.floor(Math.min(position, height() - 1e-3)) : -1;
    }

    @Override
    public IntStream visible() {
        int last = nearest(0, surface.height());
        return IntStream.iterate(down.top(), row -> row <= last, row -> down.stepFrom(row, 1));
    }

    @Override
    public void see(int index) {
        down.see(index);
    }

    @Override
    public void reveal(int index) {
        down.reveal(index);
    }

    @Override
    public int stride(Orientation direction) {
        return direction == Orientation.VERTICAL ? 1 : 0;
    }

    @Override
    public int pageFrom(int index, int direction) {
        double page = Math.max(rows.size(index), rows.offset(down.bottom()) - down.offset() - rows.size(index));
        return Math.min(rows.count() - 1, rows.floor(rows.offset(index) + direction * page + 1e-3));
    }
}
