package org.tkfx.internal.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.grid.Formulas;
import org.tkfx.core.grid.TabText;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.input.Selections;

/** Copies, clears and pastes a grid's cells. Margins take part only if nothing else is selected. */
final class GridClipboard {
    /** The most fields, empty ones included, that are copied or filled at once. */
    private static final int MOST_FIELDS = 20_000_000;

    private static final String MIME_TYPE = "application/x-tkfx-cells";

    /** The format in which one grid pastes into another: the same text, without the guard against formulas. */
    private static final DataFormat UNGUARDED =
            Objects.requireNonNullElseGet(DataFormat.lookupMimeType(MIME_TYPE), () -> new DataFormat(MIME_TYPE));

    private final GridHost host;
    private final GridValues values;
    private final GridActions actions;
    private final GridEdits edits;
    private final LineCount columnCount;
    private final LineCount rowCount;

    GridClipboard(GridHost host, GridValues values, GridActions actions, GridEdits edits) {
        this.host = host;
        this.values = values;
        this.actions = actions;
        this.edits = edits;
        columnCount = values.count(GridAxis.COLUMN);
        rowCount = values.count(GridAxis.ROW);
    }

    String selectedText() {
        return textOf(bounded(selected()), host.isGuardFormulas());
    }

    void copy() {
        List<CellRange> ranges = bounded(target());
        if (!ranges.isEmpty()) {
            // Without the line end, an empty last row would be lost.
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(
                            DataFormat.PLAIN_TEXT,
                            textOf(ranges, host.isGuardFormulas()),
                            UNGUARDED,
                            textOf(ranges, false) + "\n"));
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
        Clipboard clipboard = Clipboard.getSystemClipboard();
        List<List<String>> rows =
                TabText.parse(clipboard.getContent(UNGUARDED) instanceof String text ? text : Selections.clipboard());
        if (rows.isEmpty()) {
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
                : actions.selection().anchor().map(cell -> CellRange.between(cell, cell)).stream()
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

    /** Returns ranges as tab-separated text. As in a spreadsheet, lines with no selected cell are left out. */
    private String textOf(List<CellRange> ranges, boolean guarded) {
        RangeSet columns = new RangeSet();
        RangeSet rows = new RangeSet();
        CellSet chosen = new CellSet();
        for (CellRange range : ranges) {
            columns.set(range.left(), range.right() + 1, true);
            rows.set(range.top(), range.bottom() + 1, true);
            chosen.set(range, true);
        }
        checkFields((long) columns.size() * rows.size());
        StringJoiner text = new StringJoiner("\n");
        for (int row : rows.asList()) {
            StringJoiner line = new StringJoiner("\t");
            for (int column : columns.asList()) {
                String value = chosen.contains(column, row) ? GridValues.textOf(values.value(column, row)) : "";
                line.add(TabText.quote(guarded ? Formulas.guard(value) : value));
            }
            text.add(line.toString());
        }
        return text.toString();
    }

    private static void layOut(List<List<String>> rows, CellIndex corner, Map<CellIndex, String> texts) {
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).size(); x++) {
                texts.put(
                        new CellIndex(corner.column() + x, corner.row() + y),
                        rows.get(y).get(x));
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
