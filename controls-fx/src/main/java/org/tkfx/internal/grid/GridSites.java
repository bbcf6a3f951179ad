package org.tkfx.internal.grid;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.Surface;

/** The cells that are marked as the source and the target of a drag. */
public final class GridSites {
    private final Surface surface;
    private @Nullable CellIndex drag;
    private @Nullable CellIndex drop;

    GridSites(Surface surface) {
        this.surface = surface;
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
            drag = cell;
            surface.invalidate();
        }
    }

    /** Marks the target, or with null none. */
    public void setDrop(@Nullable CellIndex cell) {
        if (!Objects.equals(cell, drop)) {
            drop = cell;
            surface.invalidate();
        }
    }
}
