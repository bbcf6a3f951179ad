package org.tkfx.core.grid;

import java.util.List;

/**
 * What a row with no key looked like.
 *
 * @param cells a hash of its first cells
 * @param nameColumn the first column that best told it from its neighbours, or {@link #NAMELESS}
 * @param name its text in that column
 * @param neighbours their texts in that column
 * @param rowCount how many rows there were
 */
record Likeness(long cells, int nameColumn, String name, List<String> neighbours, int rowCount) {
    static final int NAMELESS = -1;

    /** The hash of a row with nothing in it. */
    static final long BLANK = 0;

    private static final int COLUMNS_READ = 24;
    private static final long PRIME = 0x100000001b3L;

    /** Looks at a row. The name is not taken from {@code edited}, a column whose text is about to change. */
    static Likeness of(RowSource source, int row, int edited) {
        Likeness best = new Likeness(hashOf(source, row), NAMELESS, "", List.of(), source.rowCount());
        long fewestAlike = 2;
        for (int column = 0; column < columnsRead(source) && fewestAlike > 0; column++) {
            String name = column == edited ? "" : textOf(source, column, row);
            if (!name.isEmpty()) {
                List<String> neighbours = List.of(textOf(source, column, row - 1), textOf(source, column, row + 1));
                long alike = neighbours.stream().filter(name::equals).count();
                if (alike < fewestAlike) {
                    fewestAlike = alike;
                    best = new Likeness(best.cells, column, name, neighbours, best.rowCount);
                }
            }
        }
        return best;
    }

    static long hashOf(RowSource source, int row) {
        long hash = BLANK;
        for (int column = 0; column < columnsRead(source); column++) {
            String text = textOf(source, column, row);
            for (int i = 0; i < text.length(); i++) {
                hash = (hash ^ (text.charAt(i) + ((column + 1L) << Character.SIZE))) * PRIME;
            }
        }
        return hash;
    }

    /** Returns the text that a row has now in the name's column. */
    String nameAt(RowSource source, int row) {
        return nameColumn == NAMELESS ? "" : textOf(source, nameColumn, row);
    }

    /** Returns whether a row has this one's name. */
    boolean names(RowSource source, int row) {
        return nameColumn != NAMELESS && name.equals(nameAt(source, row));
    }

    /** A cell that only counts the rows says nothing of the record in it. */
    private static String textOf(RowSource source, int column, int row) {
        if (row < source.firstRow() || row >= source.rowCount()) {
            return "";
        }
        String text = source.text(column, row);
        return column == 0 && source.columnCount() > 1 && isCount(text, row, source.firstRow()) ? "" : text;
    }

    private static boolean isCount(String text, int row, int firstRow) {
        return text.equals(Integer.toString(row)) || text.equals(Integer.toString(row - firstRow + 1));
    }

    private static int columnsRead(RowSource source) {
        return Math.min(source.columnCount(), COLUMNS_READ);
    }
}
