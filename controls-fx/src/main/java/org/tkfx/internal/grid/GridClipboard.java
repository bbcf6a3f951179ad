package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
        return fieldsOf(targets.bounded(targets.selected())).text(host.isGuardFormulas());
    }

    void copy() {
        Fields fields = fieldsOf(targets.bounded(targets.all()));
        if (!fields.texts.isEmpty()) {
            String unguarded = fields.text(false);
            boolean guards = host.isGuardFormulas() && fields.texts.stream().anyMatch(Formulas::runs);
            Clipboards.put(Map.of(
                    DataFormat.PLAIN_TEXT,
                    guards ? fields.text(true) : unguarded,
                    Clipboards.VERBATIM,
                    fields.texts.size() == 1 ? fields.texts.get(0) : unguarded,
                    Clipboards.CELLS,
                    unguarded + "\n"));
        }
    }

    void clear() {
        CellChanges blanks = edits.newStep();
        List<CellRange> ranges = targets.all();
        if (values.hasProvider()) {
            edits.offer(GridTargets.fill(blanks, targets.bounded(ranges), ""), EditCause.DELETE);
            return;
        }
        Optional<CellRange> block = ranges.size() == 1 ? values.cells().denseCore(ranges.get(0)) : Optional.empty();
        block.ifPresentOrElse(edits::clear, () -> {
            ranges.forEach(range -> values.cells().forEach(range, (column, row, value) -> blanks.add(column, row, "")));
            edits.offer(blanks.byRows(), EditCause.DELETE);
        });
    }

    /** Returns the texts of ranges. As in a spreadsheet, lines with no selected cell are left out. */
    private Fields fieldsOf(List<CellRange> ranges) {
        CellRange only = ranges.size() == 1 ? ranges.get(0) : null;
        if (only != null
                && only.size() > 1
                && values.spans().at(Spans.cornerOf(only)).equals(only)) {
            return new Fields(List.of(values.shownValue(Spans.cornerOf(only))), 1);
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
        int[] across = shown(GridAxis.COLUMN, columns);
        int[] down = shown(GridAxis.ROW, rows);
        List<String> texts = new ArrayList<>(across.length * down.length);
        for (int row : down) {
            for (int column : across) {
                texts.add(only != null || chosen.contains(column, row) ? fieldOf(new CellIndex(column, row)) : "");
            }
        }
        return new Fields(texts, across.length);
    }

    private String fieldOf(CellIndex cell) {
        return values.spans().covers(cell) ? "" : values.shownValue(cell);
    }

    private int[] shown(GridAxis axis, RangeSet lines) {
        IntStream.Builder all = IntStream.builder();
        lines.forEachRange(
                0, CellIndex.MAX + 1, (from, to) -> IntStream.range(from, to).forEach(all));
        return all.build().filter(line -> !view.lines(axis).hides(line)).toArray();
    }

    /** Texts row by row, with so many in each. */
    private record Fields(List<String> texts, int width) {
        String text(boolean guarded) {
            StringBuilder all = new StringBuilder();
            for (int i = 0; i < texts.size(); i++) {
                if (i > 0) {
                    all.append(i % width == 0 ? '\n' : '\t');
                }
                all.append(TabText.quote(guarded ? Formulas.guard(texts.get(i)) : texts.get(i)));
            }
            return all.toString();
        }
    }
}
