package org.tkfx.samples.csv;

import org.jspecify.annotations.Nullable;
import org.tkfx.control.ValueProvider;

/**
 * Rows as a grid's values. The grid's row 0 has the columns' letters, and its column 0 the number that each row had in
 * the file.
 *
 * @param rows the rows
 * @param edited what runs after each edit
 */
record RowValues(Rows rows, Runnable edited) implements ValueProvider {
    private static final String NEW_ROW = "new";

    @Override
    public @Nullable String valueAt(int column, int row) {
        if (row == 0) {
            return null;
        }
        Row shown = rows.get(row - 1);
        String text = column == 0 ? labelOf(shown) : shown.text(column);
        return text.isEmpty() ? null : text;
    }

    @Override
    public boolean isEditable(int column, int row) {
        return column > 0 && row > 0;
    }

    @Override
    public void setValue(int column, int row, String text) {
        rows.set(row - 1, column, text);
        edited.run();
    }

    @Override
    public Integer rowKey(int row) {
        return rows.idAt(row - 1);
    }

    private static String labelOf(Row row) {
        return row.isFromFile() ? Integer.toString(row.id() + 1) : row.isSpare() ? "" : NEW_ROW;
    }
}
