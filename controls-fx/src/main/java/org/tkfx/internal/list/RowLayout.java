package org.tkfx.internal.list;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.scroll.LineScroller;
import org.tkfx.core.scroll.PixelScroller;
import org.tkfx.internal.Surface;

/** One item a row, with a view that starts at a whole row and a whole character. */
public final class RowLayout implements ListLayout {
    private final Surface surface;
    private final Extents rows;
    private final DoubleSupplier widest;
    private final PixelScroller across;
    private final LineScroller down;

    /** Creates the layout of rows whose longest is {@code widest} pixels long. */
    public RowLayout(Surface surface, Extents rows, DoubleSupplier widest, DoubleSupplier columnWidth) {
        this.surface = surface;
        this.rows = rows;
        this.widest = widest;
        across = new PixelScroller(widest, surface::width, columnWidth, true);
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

    /** Returns the height of all rows together. */
    public double height() {
        return rows.offset(rows.count());
    }

    /** Returns the length of the longest row. */
    public double width() {
        return widest.getAsDouble();
    }

    @Override
    public Bounds cell(int index) {
        double left = across.offset();
        return new BoundingBox(
                -left, rows.offset(index) - down.offset(), Math.max(width(), left + surface.width()), rows.size(index));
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
