package org.tkfx.core.window;

import org.tkfx.core.value.WindowGrid;

/** A window's grid: the cells at its natural size, and the size of one, which need not be whole pixels. */
public record CellGrid(int columns, int rows, double cellWidth, double cellHeight) {
    /** Converts a program's grid. */
    public static CellGrid of(WindowGrid grid) {
        return new CellGrid(grid.baseWidth(), grid.baseHeight(), grid.widthInc(), grid.heightInc());
    }

    /** Returns the grid with its cells rounded up to whole pixels. */
    public WindowGrid rounded() {
        return new WindowGrid(columns, rows, (int) Math.ceil(cellWidth), (int) Math.ceil(cellHeight));
    }
}
