package org.tkfx.internal.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.input.DataFormat;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.grid.Formulas;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.grid.TabText;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditCause;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.input.Clipboards;

/** Copies and clears a grid's cells. Hidden lines take no part, and a span is its corner and empty fields. */
final class GridClipboard {
    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridEdits edits;
    private final GridTargets targets;

    GridClipboard(GridHost host, GridValues values, GridView view, GridEdits edits, GridTargets targets) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.edits = edits;
        this.targets = targets;
    }

    String selectedText() {
        return textOf(fieldsOf(targets.bounded(targets.selected())), host.isGuardFormulas());
    }

    void copy() {

        List<List<String>> rows = fieldsOf(targets.bounded(targets.all()));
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
            targets.all()
                    .forEach(range -> values.cells()
                            .forEach(range, (column, row, value) -> blanks.put(new CellIndex(column, row), "")));
        }
        edits.offer(
                values.hasProvider() ? GridTargets.filled(targets.bounded(targets.all()), "") : blanks,
                EditCause.DELETE);
    }

    /** Returns the texts of ranges, row by row. As in a spreadsheet, lines with no selected cell are left out. */
    private List<List<String>> fieldsOf(List<CellRange> ranges) {
        CellRange only = ranges.size() == 1 ? ranges.get(0) : null;
        if (only != null
                && only.size() > 1
                && values.spans().at(Spans.cornerOf(only)).equals(only)) {
            return List.of(List.of(values.shownValue(Spans.cornerOf(only))));
        }
        RangeSet columns = new RangeSet();
        RangeSet rows = new RangeSet();
        CellSet chosen = new CellSet();
        for (CellRange range : ranges) {
            columns.set(range.left(), range.right() + 1, true);
            rows.set(range.top(), range.bottom() + 1, true);
            chosen.set(range, true);
        }
        GridTargets.checkCount((long) columns.size() * rows.size());
        List<Integer> across = shown(GridAxis.COLUMN, columns);
        return across.isEmpty()
                ? List.of()
                : shown(GridAxis.ROW, rows).stream()
                        .map(row -> across.stream()
                                .map(column -> chosen.contains(column, row) ? fieldOf(new CellIndex(column, row)) : "")
                                .toList())
                        .toList();
    }

    private String fieldOf(CellIndex cell) {
        return values.spans().covers(cell) ? "" : values.shownValue(cell);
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
}
