package org.tkfx.internal.grid;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;

/**
 * A cell that can be found again after the program has moved things: see {@link GridPlaces}.
 *
 * @param cell where it was
 * @param since the moment at which it was there
 * @param record the provider's record that it belongs to; null for a cell of the grid's own
 */
record Place(
        CellIndex cell, GridPlaces.Moment since, @Nullable TrackedRow record) {}
