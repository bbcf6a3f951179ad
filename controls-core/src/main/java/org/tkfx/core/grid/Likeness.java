package org.tkfx.core.grid;

/**
 * What a row with no key looked like.
 *
 * @param cells a hash of its first cells
 * @param name what told it from its neighbours
 * @param rowCount how many rows there were
 */
record Likeness(long cells, RowName name, int rowCount) {

    /** The hash of a row with nothing in it. */
    static final long BLANK = 0;

    private static final int COLUMNS_READ = 24;
    private static final long PRIME = 0x100000001b3L;

    /** Looks at a row. The name is not taken from {@code edited}, a column whose text is about to change. */
    static Likeness of(RowSource source, int row, int edited) {
        return new Likeness(hashOf(source, row), RowName.of(source, row, edited), source.rowCount());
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

    /** A cell that only counts the rows says nothing of the record in it. */
    static String textOf(RowSource source, int column, int row) {
        if (!source.holds(row)) {
            return "";
        }
        String text = source.text(column, row);
        return column == 0 && source.columnCount() > 1 && isCount(text, row, source.firstRow()) ? "" : text;
    }

    private static boolean isCount(String text, int row, int firstRow) {
        return text.equals(Integer.toString(row)) || text.equals(Integer.toString(row - firstRow + 1));
    }

    static int columnsRead(RowSource source) {
        return Math.min(source.columnCount(), COLUMNS_READ);
    }
}
