package org.tkfx.samples.csv;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for the cells that contain a text, in any case. It serves one thread at a time. */
final class Search {
    private final Matcher matcher;

    /** A cell, by its row's index and its column from 1. */
    record Spot(int index, int column) {}

    Search(String text) {
        matcher = Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher("");
    }

    /** Returns the ids of the rows that do not contain the text. */
    BitSet misses(List<Row> rows, DoubleConsumer progress) {
        Steps steps = new Steps(rows.size(), progress);
        BitSet ids = new BitSet();
        for (Row row : rows) {
            if (row.values().stream().noneMatch(this::isIn)) {
                ids.set(row.id());
            }
            steps.take();
        }
        return ids;
    }

    /**
     * Returns the next match in reading order, or with a step of -1 the one before. The search wraps, and so ends at
     * the spot that it starts from.
     */
    Optional<Spot> next(List<Row> rows, Spot from, int step, DoubleConsumer progress) {
        Steps steps = new Steps(rows.size(), progress);
        for (int distance = 0; distance <= rows.size() && !rows.isEmpty(); distance++) {
            int index = Math.floorMod(from.index + step * distance, rows.size());
            Row row = rows.get(index);
            int width = row.values().size();
            int edge = step > 0 ? 1 : width;
            int first = distance > 0 ? edge : Math.min(from.column + step, step > 0 ? width + 1 : width);
            for (int column = first; column >= 1 && column <= width; column += step) {
                if (isIn(row.text(column))) {
                    return Optional.of(new Spot(index, column));
                }
            }
            steps.take();
        }
        return Optional.empty();
    }

    private boolean isIn(String value) {
        return matcher.reset(value).find();
    }
}
