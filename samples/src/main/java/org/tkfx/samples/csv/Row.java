package org.tkfx.samples.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A row's values at one moment. It never changes, so another thread can read it while the user edits.
 *
 * @param id what names the row through every edit and sort; for one of the file, its index there
 * @param origin how it came to be
 * @param values its texts
 */
record Row(int id, Origin origin, List<String> values) {
    enum Origin {
        FILE,
        INSERTED,
        /** Made because the user edited it, or a row below it, past the end. */
        REACHED
    }

    /** Returns the text in a column. They count as the grid's do, from 1. */
    String text(int column) {
        return column <= values.size() ? values.get(column - 1) : "";
    }

    Row with(int column, String text) {
        List<String> changed = new ArrayList<>(values);
        while (changed.size() < column) {
            changed.add("");
        }
        changed.set(column - 1, text);
        return new Row(id, origin, List.copyOf(changed));
    }

    Row map(UnaryOperator<String> change) {
        return new Row(id, origin, values.stream().map(change).toList());
    }

    /** Returns the values up to the last that is not empty. */
    List<String> filled() {
        int end = values.size();
        while (end > 0 && values.get(end - 1).isEmpty()) {
            end--;
        }
        return values.subList(0, end);
    }

    boolean isFromFile() {
        return origin == Origin.FILE;
    }

    /** Returns whether the row is only room to type in, and so no part of the file unless a real row follows. */
    boolean isSpare() {
        return origin == Origin.REACHED && filled().isEmpty();
    }
}
