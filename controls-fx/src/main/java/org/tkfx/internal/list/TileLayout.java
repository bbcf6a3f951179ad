package org.tkfx.internal.list;

import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.PixelScroller;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.internal.Surface;
import org.tkfx.internal.font.FontMetrics;

/** Items in cells of one size, which fill a column or a row of the window and then go on in the next. */
public final class TileLayout implements ListLayout {
    private final Surface surface;
    private final Tiles tiles;
    private final PixelScroller across;
    private final PixelScroller down;

    /** The item that has been scrolled to since the last frame, or -1. */
    private int sought = -1;

    /** What is laid out. */
    interface Tiles {
        /** Returns the number of items. */
        int count();

        /** Returns the size of a cell, at least 1 by 1. */
        Dimension2D cellSize();

        /** Returns the direction in which one item follows another. */
        Orientation flow();

        /** Returns the font by whose characters the view scrolls. */
        FontMetrics metrics();

        /** Returns whether the wheel scrolls by single pixels. */
        boolean isSmooth();
    }

    /** Creates the layout. */
    TileLayout(Surface surface, Tiles tiles) {
        this.surface = surface;
        this.tiles = tiles;
        across = new PixelScroller(
                        () -> columns() * cellWidth(),
                        surface::width,
                        () -> tiles.metrics().columnWidth(),
                        false)
                .withRowsOf(this::cellWidth)
                .smoothWhile(tiles::isSmooth);
        down = new PixelScroller(
                        () -> rows() * cellHeight(),
                        surface::height,
                        () -> tiles.metrics().lineHeight(),
                        false)
                .withRowsOf(this::cellHeight)
                .smoothWhile(tiles::isSmooth);
    }

    @Override
    public PixelScroller across() {
        return across;
    }

    @Override
    public PixelScroller down() {
        return down;
    }

    @Override
    public Scroller mainAxis() {
        return flowsDown() && down.fractions().showsAll() ? across : down;
    }

    /** Returns the size of all the cells together. */
    public Dimension2D contentSize() {
        return new Dimension2D(columns() * cellWidth(), rows() * cellHeight());
    }

    @Override
    public Bounds cell(int index) {
        Dimension2D size = tiles.cellSize();
        return new BoundingBox(
                columnOf(index) * size.getWidth() - across.offset(),
                rowOf(index) * size.getHeight() - down.offset(),
                size.getWidth(),
                size.getHeight());
    }

    @Override
    public int nearest(double x, double y) {
        return tiles.count() == 0 ? -1 : Math.min(indexAt(columnAt(x), rowAt(y)), tiles.count() - 1);
    }

    @Override
    public IntStream visible() {
        int left = columnAt(0);
        int right = columnAt(surface.width());
        return IntStream.rangeClosed(rowAt(0), rowAt(surface.height()))
                .flatMap(row -> IntStream.rangeClosed(left, right).map(column -> indexAt(column, row)))
                .filter(index -> index < tiles.count());
    }

    @Override
    public void see(int index) {
        sought = index;
        across.reveal(columnOf(index) * cellWidth(), (columnOf(index) + 1) * cellWidth());
        down.reveal(rowOf(index) * cellHeight(), (rowOf(index) + 1) * cellHeight());
    }

    @Override
    public void reveal(int index) {
        see(index);
    }

    @Override
    public int stride(Orientation direction) {
        return direction == tiles.flow() ? 1 : perLine();
    }

    @Override
    public int pageFrom(int index, int direction) {
        double lines = flowsDown() ? surface.width() / cellWidth() : surface.height() / cellHeight();
        return Numbers.clamp(index + (long) direction * Math.max(1, (int) lines) * perLine(), 0, tiles.count() - 1);
    }

    /** Has the items in view measured. If that makes the cells grow, the view goes along with its items. */
    void settle(Runnable measureView) {
        PixelScroller lines = flowsDown() ? across : down;
        boolean atEnd = lines.offset() > 0 && lines.fractions().last() >= 1;
        int first = nearest(0, 0);
        int wanted = sought >= 0 && shows(sought) ? sought : atEnd ? tiles.count() - 1 : first;
        Dimension2D before = tiles.cellSize();
        for (measureView.run(); wanted >= 0 && !tiles.cellSize().equals(before); measureView.run()) {
            before = tiles.cellSize();
            lines.setOffset(flowsDown() ? columnOf(first) * cellWidth() : rowOf(first) * cellHeight());
            see(wanted);
        }
        sought = -1;
    }

    /** Returns the items whose cells a box touches. The box is measured from the first cell, and not from the view. */
    RangeSet within(Bounds box) {
        int left = (int) Math.max(0, box.getMinX() / cellWidth());
        int top = (int) Math.max(0, box.getMinY() / cellHeight());
        int right = (int) Math.min(columns() - 1, Math.floor(box.getMaxX() / cellWidth()));
        int bottom = (int) Math.min(rows() - 1, Math.floor(box.getMaxY() / cellHeight()));
        RangeSet items = new RangeSet();
        for (int line = flowsDown() ? left : top; line <= (flowsDown() ? right : bottom); line++) {
            int first = flowsDown() ? indexAt(line, top) : indexAt(left, line);
            int last = flowsDown() ? indexAt(line, bottom) : indexAt(right, line);
            items.set(first, Math.min(last + 1, tiles.count()), true);
        }
        return items;
    }

    private int perLine() {
        double fitting = flowsDown() ? surface.height() / cellHeight() : surface.width() / cellWidth();
        return Math.max(1, (int) (fitting + 1e-6));
    }

    private int lines() {
        return -Math.floorDiv(-tiles.count(), perLine());
    }

    private int columns() {
        return flowsDown() ? lines() : Math.min(tiles.count(), perLine());
    }

    private int rows() {
        return flowsDown() ? Math.min(tiles.count(), perLine()) : lines();
    }

    private int columnOf(int index) {
        return flowsDown() ? index / perLine() : index % perLine();
    }

    int rowOf(int index) {
        return flowsDown() ? index % perLine() : index / perLine();
    }

    private int indexAt(int column, int row) {
        return flowsDown() ? column * perLine() + row : row * perLine() + column;
    }

    private int columnAt(double x) {
        return Numbers.clamp(
                (long) ((across.offset() + Numbers.clamp(x, 0, surface.width() - 1)) / cellWidth()), 0, columns() - 1);
    }

    private int rowAt(double y) {
        return Numbers.clamp(
                (long) ((down.offset() + Numbers.clamp(y, 0, surface.height() - 1)) / cellHeight()), 0, rows() - 1);
    }

    private boolean flowsDown() {
        return tiles.flow() == Orientation.VERTICAL;
    }

    private double cellWidth() {
        return tiles.cellSize().getWidth();
    }

    private double cellHeight() {
        return tiles.cellSize().getHeight();
    }
}
