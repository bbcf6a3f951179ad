package org.tkfx.core.value;

import java.util.Optional;
import org.tkfx.core.TkException;

/** A rectangle of cells with both corners included. Whole rows and columns reach from 0 to {@link CellIndex#MAX}. */
public record CellRange(int left, int top, int right, int bottom) {
    /** Every cell. */
    public static final CellRange ALL = new CellRange(0, 0, CellIndex.MAX, CellIndex.MAX);

    /**
     * Creates the rectangle between any two opposite corners.
     *
     * @throws TkException if a coordinate is negative or above {@link CellIndex#MAX}
     */
    public CellRange(int left, int top, int right, int bottom) {
        this.left = CellIndex.check(GridAxis.COLUMN, Math.min(left, right));
        this.top = CellIndex.check(GridAxis.ROW, Math.min(top, bottom));
        this.right = CellIndex.check(GridAxis.COLUMN, Math.max(left, right));
        this.bottom = CellIndex.check(GridAxis.ROW, Math.max(top, bottom));
    }

    /** Returns the rectangle between two cells. */
    public static CellRange between(CellIndex one, CellIndex other) {
        return new CellRange(one.column(), one.row(), other.column(), other.row());
    }

    /** Returns the first column or row. */
    public int first(GridAxis axis) {
        return axis == GridAxis.ROW ? top : left;
    }

    /** Returns the last column or row. */
    public int last(GridAxis axis) {
        return axis == GridAxis.ROW ? bottom : right;
    }

    /** Returns this rectangle with other columns or rows. */
    public CellRange with(GridAxis axis, int first, int last) {
        return axis == GridAxis.ROW ? new CellRange(left, first, right, last) : new CellRange(first, top, last, bottom);
    }

    /** Returns the number of cells. */
    public long size() {
        return (right - left + 1L) * (bottom - top + 1L);
    }

    /** Returns whether a cell lies in the rectangle. */
    public boolean contains(int column, int row) {
        return column >= left && column <= right && row >= top && row <= bottom;
    }

    /** Returns the cells that both rectangles have, if any. */
    public Optional<CellRange> intersect(CellRange other) {
        return other.left > right || other.right < left || other.top > bottom || other.bottom < top
                ? Optional.empty()
                : Optional.of(new CellRange(
                        Math.max(left, other.left),
                        Math.max(top, other.top),
                        Math.min(right, other.right),
                        Math.min(bottom, other.bottom)));
    }

    /** Returns the smallest rectangle around both. */
    public CellRange span(CellRange other) {
        return new CellRange(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
