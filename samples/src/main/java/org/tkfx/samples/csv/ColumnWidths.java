package org.tkfx.samples.csv;

import java.util.ArrayList;
import java.util.List;
import org.tkfx.control.TixGrid;

/** Fits a grid's columns to a table. The grid measures only the first rows, so it is also shown the longest values. */
final class ColumnWidths {
    /** Each column takes a few milliseconds to measure. */
    private static final int MOST_FITTED = 50;

    private static final int WIDEST = 300;
    private static final int SPECIMEN = 100;

    /** As wide as the arrow that a sort puts in a heading. */
    private static final String ARROW_ROOM = "00";

    private final List<String> longest = new ArrayList<>();

    /** Reads the table, on any thread. */
    ColumnWidths(CsvTable table) {
        for (int index = 0; index < table.size(); index++) {
            List<String> values = table.values(index);
            note(
                    index == 0
                            ? values.stream()
                                    .map(heading -> heading + ARROW_ROOM)
                                    .toList()
                            : values);
        }
    }

    void applyTo(TixGrid grid) {
        int unusedRow = grid.index("end", "end").row();
        for (int column = 1; column <= longest.size(); column++) {
            double usual = grid.infoBbox(column, 0).getWidth();
            grid.set(column, unusedRow, longest.get(column - 1));
            grid.sizeColumn(column, "-size", "auto");
            double needed = grid.infoBbox(column, 0).getWidth();
            // In characters, the column still fits when a theme brings a larger font.
            grid.sizeColumn(column, "-size", SPECIMEN + "char");
            double character = grid.infoBbox(column, 0).getWidth() / SPECIMEN;
            grid.sizeColumn(column, "-size", Math.min(Math.max(needed, usual / 2), WIDEST) / character + "char");
            grid.unset(column, unusedRow);
        }
    }

    private void note(List<String> values) {
        for (int i = 0; i < Math.min(values.size(), MOST_FITTED); i++) {
            if (i == longest.size()) {
                longest.add(values.get(i));
            } else if (values.get(i).length() > longest.get(i).length()) {
                longest.set(i, values.get(i));
            }
        }
    }
}
