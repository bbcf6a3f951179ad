package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.item.Figure;

/** The room that the content of a grid's rows or columns needs. A line is measured once, and then kept up to date. */
final class ContentSizes {
    /** How many of a provider's values are measured along a line, and in how many lines. */
    private static final int SAMPLE = 200;

    /** A text that any style with a wrap length would wrap. */
    private static final String LONG_LINE = "0 ".repeat(5000);

    private final GridValues values;
    private final PlainWidths widths;
    private final GridAxis axis;

    /** The size of each line that has been measured; 0 if it has nothing in it. */
    private final Map<Integer, Fit> known = new HashMap<>();

    /** The display items that have changed, and have yet to be looked for. */
    private final Set<Object> resized = new HashSet<>();

    private final Set<Integer> changed = new TreeSet<>();

    /** A size, and the value that needs it; null if that may be any plain text, or what is not stored. */
    private record Fit(double size, @Nullable Object largest) {
        Fit max(Fit other) {
            return other.size > size ? other : this;
        }
    }

    ContentSizes(GridValues values, PlainWidths widths, GridAxis axis) {
        this.widths = widths;
        this.values = values;
        this.axis = axis;
    }

    /** Returns the size of a line's largest cell, if it has any. */
    OptionalDouble of(int line) {
        Fit fit = known.get(line);
        if (fit == null) {
            fit = fitOf(line);
            known.put(line, fit);
        }
        return positive(fit.size);
    }

    /** Measures a line afresh. */
    OptionalDouble measure(int line) {
        return positive(fitOf(line).size);
    }

    private Fit fitOf(int line) {
        Fit[] largest = {new Fit(unstoredSize(line), null)};
        Cells.Visitor<Object> measure = (column, row, value) -> largest[0] = largest[0].max(fitOf(column, row, value));
        CellRange cells = CellRange.ALL.with(axis, line, line);
        int bodyTop = values.body().top();
        if (axis == GridAxis.ROW) {
            values.cells().forEach(cells, measure);
        } else {
            values.findLineBreaks();
            if (bodyTop > 0) {
                values.cells().forEach(cells.with(GridAxis.ROW, 0, bodyTop - 1), measure);
            }
            values.irregular().forEach(cells, measure);
            largest[0] = largest[0].max(new Fit(widths.of(line), null));
        }
        return largest[0];
    }

    /** Returns the lines that may need another size than an empty one, in order. */
    List<Integer> unusualLines() {
        int sampled =
                !values.hasProvider() ? 1 : Math.min(SAMPLE, values.count(axis).scrollable());
        List<Integer> stored = axis == GridAxis.ROW
                ? measureUnusualRows(sampled)
                : values.cells().columns();
        return Stream.concat(IntStream.range(0, sampled).boxed(), stored.stream())
                .sorted()
                .distinct()
                .toList();
    }

    boolean isKnown(int line) {
        return known.containsKey(line);
    }

    /** Follows the lines to their new places, where they are measured again once a cell changes. */
    void renumber(Renumbering change) {
        known.clear();
        List<Integer> lines = List.copyOf(changed);
        changed.clear();
        lines.stream()
                .map(change::apply)
                .filter(line -> line != Renumbering.GONE)
                .forEach(changed::add);
    }

    @SuppressWarnings("ReferenceEquality")
    void cellChanged(CellIndex cell, @Nullable Object before, @Nullable Object now) {
        int line = cell.on(axis);
        Fit old = known.get(line);
        Fit fit = old == null ? null : fitOf(cell.column(), cell.row(), now);
        if (old != null && fit != null && fit.size >= old.size) {
            known.put(line, fit);
        } else if (old != null
                && (old.largest != null
                        ? old.largest == before
                        : sizeOf(cell.column(), cell.row(), before) >= old.size)) {
            known.remove(line);
        }
        changed.add(line);
    }

    /** Takes note of a display item that may have another size. Many of them are then looked for in one pass. */
    void itemChanged(Object item) {
        resized.add(item);
    }

    /** Returns the lines whose cells have changed since the last call. */
    List<Integer> takeChanged() {
        if (!resized.isEmpty()) {
            Set<Object> items = Set.copyOf(resized);
            resized.clear();
            values.irregular().forEach(CellRange.ALL, (column, row, value) -> {
                if (!(value instanceof String) && items.contains(value)) {
                    cellChanged(new CellIndex(column, row), value, value);
                }
            });
        }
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
        resized.clear();
    }

    /** One line of plain text is as high as an empty row, unless its column's style says otherwise. */
    private List<Integer> measureUnusualRows(int sampled) {
        Cells.Visitor<Object> measure = (column, row, value) -> known.merge(row, fitOf(column, row, value), Fit::max);
        values.findLineBreaks();
        values.irregular().forEach(CellRange.ALL, measure);
        double plain = values.figure("").height();
        for (int column : values.cells().columns()) {
            if (values.columns().surround(column, CellIndex.MAX).style() != null
                    && (values.figure(column, CellIndex.MAX, "0").height() != plain
                            || values.figure(column, CellIndex.MAX, LONG_LINE).height() != plain)) {
                values.cells().forEach(CellRange.ALL.with(GridAxis.COLUMN, column, column), measure);
            }
        }
        List<Integer> rows = List.copyOf(known.keySet());
        // The other cells of these rows may be the highest.
        known.entrySet().removeIf(row -> row.getValue().size < plain || row.getKey() < sampled);
        return rows;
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

    private Fit fitOf(int column, int row, @Nullable Object value) {
        return new Fit(sizeOf(column, row, value), value);
    }

    private double sizeOf(int column, int row, @Nullable Object value) {
        if (value == null || !values.isSizedBy(axis, column, row)) {
            return 0;
        }
        Figure figure = values.figure(column, row, value);
        return axis == GridAxis.ROW ? figure.height() : figure.width();
    }

    private static OptionalDouble positive(double size) {
        return size > 0 ? OptionalDouble.of(size) : OptionalDouble.empty();
    }
}
