package org.tkfx.internal.grid;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.Threads;
import org.tkfx.internal.ViewHost;

/** The cells that are marked as the source and the target of a drag. */
public final class GridSites {
    private final ViewHost host;
    private @Nullable CellIndex drag;
    private @Nullable CellIndex drop;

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
}
