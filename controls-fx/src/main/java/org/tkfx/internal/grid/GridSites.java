package org.tkfx.internal.grid;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.Threads;
import org.tkfx.internal.ViewHost;

/** The cells that are marked as the source and the target of a drag: of data, a heading or the fill handle. */
public final class GridSites {
    private final ViewHost host;
    private @Nullable CellIndex drag;
    private @Nullable CellIndex drop;
    private @Nullable ColumnMove columnMove;
    private @Nullable CellRange fill;

    /** A column that is being dragged, and where it would go. */
    record ColumnMove(int from, int to) {}

    GridSites(ViewHost host) {
        this.host = host;
    }

    /** Returns the source. */
    public Optional<CellIndex> drag() {
        return Optional.ofNullable(drag);
    }

    /** Returns the target. */
    public Optional<CellIndex> drop() {
        return Optional.ofNullable(drop);
    }

    /** Marks the source, or with null none. */
    public void setDrag(@Nullable CellIndex cell) {
        if (!Objects.equals(cell, drag)) {
            Threads.check(host.control());
            drag = cell;
            host.surface().invalidate();
        }
    }

    /** Marks the target, or with null none. */
    public void setDrop(@Nullable CellIndex cell) {
        if (!Objects.equals(cell, drop)) {
            Threads.check(host.control());
            drop = cell;
            host.surface().invalidate();
        }
    }

    Optional<ColumnMove> columnMove() {
        return Optional.ofNullable(columnMove);
    }

    void setColumnMove(@Nullable ColumnMove move) {
        columnMove = move;
        host.surface().invalidate();
    }

    /** Returns the range that the fill handle has been dragged over. */
    Optional<CellRange> fill() {
        return Optional.ofNullable(fill);
    }

    void setFill(@Nullable CellRange range) {
        fill = range;
        host.surface().invalidate();
    }
}
