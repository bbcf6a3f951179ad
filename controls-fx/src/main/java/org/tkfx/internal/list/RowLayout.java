package org.tkfx.internal.list;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.scroll.PixelScroller;
import org.tkfx.core.scroll.RowScroller;
import org.tkfx.internal.Surface;

/** One item a row, with a view that starts at a whole row and a whole character unless it is smooth. */
public final class RowLayout implements ListLayout {
    private final ListHost host;
    private final Surface surface;
    private final Extents rows;
    private final DoubleSupplier widest;
    private final DoubleSupplier indent;
    private final IntToDoubleFunction shift;
    private final PixelScroller across;
    private final RowScroller down;

    /**
     * Creates the layout of rows whose figures start at {@code indent}, and are at most {@code widest} pixels long.
     *
     * @param shift gives how much further in a row's figure lies, for being justified
     */
    RowLayout(ListHost host, Extents rows, DoubleSupplier indent, DoubleSupplier widest, IntToDoubleFunction shift) {
        this.host = host;
        this.shift = shift;
        surface = host.surface();
        this.indent = indent;
        this.rows = rows;
        this.widest = widest;
        across = new PixelScroller(
                        this::scrolledWidth,
                        surface::width,
                        () -> host.metrics().columnWidth(),
                        true)
                .smoothWhile(host::scrollsSmoothly);
        down = new RowScroller(rows, surface::height, host::scrollsSmoothly);
    }

    @Override
    public PixelScroller across() {
        return across;
    }

    @Override
    public RowScroller down() {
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

    /** Returns the width of the margin that lies before the figures. */
    double indent() {
        return indent.getAsDouble();
    }

    /** Returns the width that the view leaves beside the margin. */
    public double figureWidth() {
        return Math.max(0, surface.width() - indent());
    }

    /** Returns the width that scrolling can bring into view, which ends at a whole character. */
    double reach() {
        return across.lastOffset() + surface.width();
    }

    @Override
    public Bounds cell(int index) {
        double left = across.offset();
        return new BoundingBox(
                -left,
                rows.offset(index) - down.offset(),
                Math.max(scrolledWidth(), left + surface.width()),
                rows.size(index));
    }

    @Override
    public Bounds figureBoxIn(Bounds row, int index) {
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
        rows.cover(index, direction * surface.height());
        double page = Math.max(rows.size(index), down.page() - rows.size(index));
        return Math.min(rows.count() - 1, rows.floor(rows.offset(index) + direction * page + 1e-3));
    }

    private double scrolledWidth() {
        return host.keepsToView() ? 0 : width();
    }
}
