package org.tkfx.core.grid;

import java.util.List;

/**
 * The first cell that best tells a row from its neighbours.
 *
 * @param column where it is, or {@link #NO_COLUMN} if no cell does
 * @param text its text
 * @param neighbours their texts in that column
 */
record RowName(int column, String text, List<String> neighbours) {
    static final int NO_COLUMN = -1;

    /** Finds a row's name. It is not taken from {@code edited}, a column whose text is about to change. */
    static RowName of(RowSource source, int row, int edited) {
        RowName best = new RowName(NO_COLUMN, "", List.of());
        long fewestAlike = 2;
        for (int column = 0; column < Likeness.columnsRead(source) && fewestAlike > 0; column++) {
            String text = column == edited ? "" : Likeness.textOf(source, column, row);
            if (!text.isEmpty()) {
                List<String> neighbours =
                        List.of(Likeness.textOf(source, column, row - 1), Likeness.textOf(source, column, row + 1));
                long alike = neighbours.stream().filter(text::equals).count();
                if (alike < fewestAlike) {
                    fewestAlike = alike;
                    best = new RowName(column, text, neighbours);
                }
            }
        }
        return best;
    }

    boolean exists() {
        return column != NO_COLUMN;
    }

    /** Returns the text that a row has now in this column. */
    String textAt(RowSource source, int row) {
        return exists() ? Likeness.textOf(source, column, row) : "";
    }

    /** Returns whether a row has this name. */
    boolean fits(RowSource source, int row) {
        return exists() && text.equals(textAt(source, row));
    }
}
