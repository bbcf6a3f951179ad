package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.item.Figure;

/** The room that the content of a grid's rows or columns needs. A line is measured once, and then kept up to date. */
final class ContentSizes {
    /** How many of a provider's values are measured along a line, and in how many lines. */
    private static final int SAMPLE = 200;

    private final GridValues values;
    private final GridAxis axis;

    /** The size of each line that has been measured; 0 if it has nothing in it. */
    private final Map<Integer, Double> known = new HashMap<>();

    private final Set<Integer> changed = new TreeSet<>();

    ContentSizes(GridValues values, GridAxis axis) {
        this.values = values;
        this.axis = axis;
    }

    /** Returns the size of a line's largest cell, if it has any. */
    OptionalDouble of(int line) {
        Double size = known.get(line);
        if (size == null) {
            size = measure(line).orElse(0);
            known.put(line, size);
        }
        return positive(size);
    }

    /** Measures a line afresh. */
    OptionalDouble measure(int line) {
        double[] largest = {unstoredSize(line)};
        values.cells()
                .forEach(
                        CellRange.ALL.with(axis, line, line),
                        (column, row, value) -> largest[0] = Math.max(largest[0], sizeOf(column, row, value)));
        return positive(largest[0]);
    }

    /** Measures every line in one pass, and returns those that have content, in order. */
    List<Integer> measureAll() {
        values.cells()
                .forEach(
                        CellRange.ALL,
                        (column, row, value) -> known.merge(
                                axis == GridAxis.ROW ? row : column, sizeOf(column, row, value), Math::max));
        int sampled =
                !values.hasProvider() ? 1 : Math.min(SAMPLE, values.count(axis).scrollable());
        IntStream.range(0, sampled).forEach(line -> known.merge(line, unstoredSize(line), Math::max));
        return known.keySet().stream().sorted().toList();
    }

    void cellChanged(CellIndex cell, @Nullable Object before, @Nullable Object now) {
        int line = cell.on(axis);
        Double largest = known.get(line);
        double size = largest == null ? 0 : sizeOf(cell.column(), cell.row(), now);
        if (largest != null && size >= largest) {
            known.put(line, size);
        } else if (largest != null && sizeOf(cell.column(), cell.row(), before) >= largest) {
            known.remove(line);
        }
        changed.add(line);
    }

    /** Returns the lines whose cells have changed since the last call. */
    List<Integer> takeChanged() {
        if (changed.isEmpty()) {
            return List.of();
        }
        List<Integer> lines = List.copyOf(changed);
        changed.clear();
        return lines;
    }

    void forget(int line) {
        known.remove(line);
    }

    void clear() {
        known.clear();
        changed.clear();
    }

    /** Returns the size of what a line shows without storing it: a provider's values, a heading, the rows' numbers. */
    private double unstoredSize(int line) {
        CellIndex start = new CellIndex(0, 0).with(axis, line);
        int count = values.count(axis.across()).scrollable();
        boolean numbered = axis == GridAxis.COLUMN
                && !values.label(line, values.count(GridAxis.ROW).margin()).isEmpty();
        double largest =
                numbered ? values.figure("0".repeat(values.rowDigits())).width() : headingSize(line);
        for (int i = 0; values.hasProvider() && i < Math.min(SAMPLE, count); i++) {
            CellIndex cell = start.with(axis.across(), i);
            largest = Math.max(largest, sizeOf(cell.column(), cell.row(), values.value(cell.column(), cell.row())));
        }
        return largest;
    }

    /** A heading keeps room for its sort arrow, so that a click on it changes no width. */
    private double headingSize(int line) {
        int row = values.columns().headingRow();
        Column column = axis == GridAxis.COLUMN && row >= 0 ? values.columns().at(line) : null;
        return column == null || column.text().isEmpty() ? 0 : sizeOf(line, row, column.text() + "00");
    }

    /** What spans several lines, or lies under a span, widens none of them. */
    private double sizeOf(int column, int row, @Nullable Object value) {
        if (value == null) {
            return 0;
        }
        if (!values.spans().isEmpty()) {
            CellRange room = values.spans().at(new CellIndex(column, row));
            if (room.first(axis) != room.last(axis) || room.left() != column || room.top() != row) {
                return 0;
            }
        }
        Figure figure = values.figure(column, row, value);
        return axis == GridAxis.ROW ? figure.height() : figure.width();
    }

    private static OptionalDouble positive(double size) {
        return size > 0 ? OptionalDouble.of(size) : OptionalDouble.empty();
    }
}
