package org.tkfx.bench;

import java.util.Locale;

/** The kinds of work. What the size counts is said for each. */
enum Work {
    /** Loading so many lines, items or rows. */
    LOAD,
    /** What they retain. */
    HEAP,
    /** What a list adds to each of so many objects that the program has anyway, once it has jumped about in them. */
    OVERHEAD,
    /** A key in the middle of them: a letter in a text, and else Down. */
    KEY,
    /** Scrolling to one of them at random. */
    JUMP,
    /** 10,000 new values in so many records, with all those in view among them. */
    CHANGE,
    /** So many appends of one line. */
    APPEND,
    /** So many tag ranges, one call each. */
    TAG,
    /** A letter typed in the middle of a line of so many characters. */
    LONG_LINE,
    /** Selecting so many items, and inserting one above them. */
    SELECT_INSERT,
    /** Resizing a pane with so many children. */
    RESIZE,
    /** So many tagged appends, each with a trim of the top and a look at the end. */
    LOG,
    /** Searching so many lines for a word that is not there. */
    SEARCH,
    /** The same, ignoring case. */
    SEARCH_NOCASE,
    /** Resizing a wrapped line of so many characters, with its end in view. */
    REWRAP,
    /** What each of so many tag ranges retains. */
    TAG_OVERHEAD,
    /** Changing the font of so many items. */
    FONT,
    /** Inserting a row above so many. */
    INSERT_ROW,
    /** Inserting a column into so many rows. */
    INSERT_COLUMN,
    /** Having so many rows fit their content. */
    AUTO_ROWS,
    /** Selecting so many rows, and deleting their cells. */
    DELETE_ALL,
    /** Undoing that. */
    UNDO_DELETE_ALL;

    String format(double figure) {
        return String.format(
                Locale.ROOT,
                figure < 100 ? "%.2f %s" : "%.0f %s",
                figure,
                this == HEAP ? "MB" : this == OVERHEAD || this == TAG_OVERHEAD ? "B" : "ms");
    }
}
