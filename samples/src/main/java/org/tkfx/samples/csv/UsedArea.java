package org.tkfx.samples.csv;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.CellIndex;

/**
 * Tells a grid how far a provider's values reach. {@code rowCount} and {@code columnCount} would also end the grid
 * there, and the user must be able to type and paste beyond. So the last row's and column's labels are set as cells.
 */
final class UsedArea {
    private static final int LETTERS = 26;

    private final TixGrid grid;
    private int lastRow;
    private int lastColumn;

    UsedArea(TixGrid grid) {
        this.grid = grid;
        grid.keyBindings().define("paste", this::pasteWithKeys);
    }

    void cover(RowValues values) {
        int rows = values.rows().size();
        String label = rows == 0 ? "" : requireNonNullElse(values.valueAt(0, rows), Integer.toString(rows));
        // A paste comes here for each of its cells.
        if (rows != lastRow
                || !label.equals(grid.get(0, rows))
                || grid.index("0", "end").row() <= rows) {
            grid.unset(0, lastRow);
            grid.setRow(0, rows, List.of(label));
        }
        lastRow = rows;
        int width = values.rows().width();
        if (width != lastColumn || !grid.infoExists(width, 0)) {
            grid.unset(lastColumn, 0);
            lastColumn = width;
            grid.set(width, 0, "-text", lettersOf(width), "-anchor", "center");
        }
    }

    /** The grid asks only rows in use for their keys, and without those it could not undo the paste after a sort. */
    private void pasteWithKeys() {
        grid.setRowCount(CellIndex.MAX);
        try {
            grid.paste();
        } finally {
            grid.setRowCount(0);
        }
    }

    private static String lettersOf(int column) {
        return column == 0 ? "" : lettersOf((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }
}
