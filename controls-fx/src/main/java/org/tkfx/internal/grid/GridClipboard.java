package org.tkfx.internal.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.input.DataFormat;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.grid.Formulas;
import org.tkfx.core.grid.TabText;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.input.Clipboards;

/**
 * Copies, clears and pastes a grid's cells. Hidden lines take no part, and margins only if nothing else is selected.
 */
final class GridClipboard {
    /** The most fields, empty ones included, that are copied or filled at once. */
    private static final int MOST_FIELDS = 20_000_000;

    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridActions actions;
    private final GridEdits edits;
    private final LineCount columnCount;
    private final LineCount rowCount;

    GridClipboard(GridHost host, GridValues values, GridView view, GridActions actions, GridEdits edits) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.actions = actions;
        this.edits = edits;
        columnCount = values.count(GridAxis.COLUMN);
        rowCount = values.count(GridAxis.ROW);
    }

    String selectedText() {
        return textOf(fieldsOf(bounded(selected())), host.isGuardFormulas());
    }

    void copy() {
        List<List<String>> rows = fieldsOf(bounded(target()));
        if (!rows.isEmpty()) {
            String unguarded = textOf(rows, false);
            boolean single = rows.size() == 1 && rows.get(0).size() == 1;
            Clipboards.put(Map.of(
                    DataFormat.PLAIN_TEXT,
                    textOf(rows, host.isGuardFormulas()),
                    Clipboards.VERBATIM,
                    single ? rows.get(0).get(0) : unguarded,
                    Clipboards.CELLS,
                    unguarded + "\n"));
        }
    }

    void clear() {
        Map<CellIndex, String> blanks = new LinkedHashMap<>();
        if (!values.hasProvider()) {
            target().forEach(range ->
                    values.cells().forEach(range, (column, row, value) -> blanks.put(new CellIndex(column, row), "")));
        } else {
            fill(bounded(target()), "", blanks);
        }
        edits.offer(blanks);
    }

    void paste() {
        List<List<String>> rows =
                TabText.parse(Clipboards.find(Clipboards.CELLS).orElseGet(Clipboards::plainText));
        if (rows.isEmpty() || actions.selection().isAnchorLost()) {
            return;
        }
        List<CellRange> target = target();
        Map<CellIndex, String> texts = new LinkedHashMap<>();
        if (rows.size() > 1 || rows.get(0).size() > 1) {
            layOut(
                    rows,
                    target.isEmpty()
                            ? actions.cursor()
                            : new CellIndex(target.get(0).left(), target.get(0).top()),
                    texts);
        } else if (!target.isEmpty() && target.stream().noneMatch(GridClipboard::isOpenEnded)) {
            fill(target, rows.get(0).get(0), texts);
        } else {
            texts.put(actions.cursor(), rows.get(0).get(0));
        }
        edits.offer(texts);
    }

    private List<CellRange> selected() {
        CellRange body = new CellRange(columnCount.margin(), rowCount.margin(), CellIndex.MAX, CellIndex.MAX);
        List<CellRange> inBody = actions.selection().cells().ranges(body);
        return inBody.isEmpty() ? actions.selection().cells().ranges(CellRange.ALL) : inBody;
    }

    /** Returns the selection or, with none, the anchor. */
    private List<CellRange> target() {
        return actions.hasSelection()
                ? selected()
                : actions
                        .selection()
                        .anchor()
                        .filter(any -> !actions.selection().isAnchorLost())
                        .map(cell -> CellRange.between(cell, cell))
                        .stream()
                        .toList();
    }

    /** Ends whole rows and columns at the last cell that exists in them. */
    private List<CellRange> bounded(List<CellRange> ranges) {
        boolean provided = values.hasProvider();
        int[] last = {provided ? columnCount.used() - 1 : 0, provided ? rowCount.used() - 1 : 0};
        ranges.stream()
                .filter(GridClipboard::isOpenEnded)
                .forEach(range -> values.cells().forEach(range, (column, row, value) -> {
                    last[0] = Math.max(last[0], column);
                    last[1] = Math.max(last[1], row);
                }));
        return ranges.stream()
                .map(range -> new CellRange(
                        range.left(),
                        range.top(),
                        range.right() == CellIndex.MAX ? Math.max(range.left(), last[0]) : range.right(),
                        range.bottom() == CellIndex.MAX ? Math.max(range.top(), last[1]) : range.bottom()))
                .toList();
    }

    /** Returns the texts of ranges, row by row. As in a spreadsheet, lines with no selected cell are left out. */
    private List<List<String>> fieldsOf(List<CellRange> ranges) {
        RangeSet columns = new RangeSet();
        RangeSet rows = new RangeSet();
        CellSet chosen = new CellSet();
        for (CellRange range : ranges) {
            columns.set(range.left(), range.right() + 1, true);
            rows.set(range.top(), range.bottom() + 1, true);
            chosen.set(range, true);
        }
        checkFields((long) columns.size() * rows.size());
        List<Integer> across = shown(GridAxis.COLUMN, columns);
        return across.isEmpty()
                ? List.of()
                : shown(GridAxis.ROW, rows).stream()
                        .map(row -> across.stream()
                                .map(column ->
                                        chosen.contains(column, row) ? values.textOf(values.value(column, row)) : "")
                                .toList())
                        .toList();
    }

    private List<Integer> shown(GridAxis axis, RangeSet lines) {
        return lines.asList().stream()
                .filter(line -> !view.lines(axis).hides(line))
                .toList();
    }

    private static String textOf(List<List<String>> rows, boolean guarded) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(value -> TabText.quote(guarded ? Formulas.guard(value) : value))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private void layOut(List<List<String>> rows, CellIndex corner, Map<CellIndex, String> texts) {
        checkFields(rows.stream().mapToLong(List::size).sum());
        int row = corner.row() - 1;
        for (List<String> fields : rows) {
            row = view.lines(GridAxis.ROW).shownFrom(row + 1);
            int column = corner.column() - 1;
            for (String field : fields) {
                column = view.lines(GridAxis.COLUMN).shownFrom(column + 1);
                texts.put(new CellIndex(column, row), field);
            }
        }
    }

    private static void fill(List<CellRange> ranges, String text, Map<CellIndex, String> texts) {
        checkFields(ranges.stream().mapToLong(CellRange::size).sum());
        for (CellRange range : ranges) {
            for (int row = range.top(); row <= range.bottom(); row++) {
                for (int column = range.left(); column <= range.right(); column++) {
                    texts.put(new CellIndex(column, row), text);
                }
            }
        }
    }

    private static void checkFields(long count) {
        if (count > MOST_FIELDS) {
            throw TkException.bad("number of cells to copy or fill", count, "at most " + MOST_FIELDS);
        }
    }

    private static boolean isOpenEnded(CellRange range) {
        return range.right() == CellIndex.MAX || range.bottom() == CellIndex.MAX;
    }
}
