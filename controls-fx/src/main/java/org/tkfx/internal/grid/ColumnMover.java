package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** Moves a column for the user, and shifts those between. A title over both places stays as it is. */
final class ColumnMover {
    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridContent content;
    private final GridEditor editor;
    private final GridCommands commands;
    private final GridMessage message;

    ColumnMover(
            GridHost host,
            GridValues values,
            GridView view,
            GridContent content,
            GridEditor editor,
            GridCommands commands,
            GridMessage message) {
        this.message = message;
        this.host = host;
        this.values = values;
        this.view = view;
        this.content = content;
        this.editor = editor;
        this.commands = commands;
    }

    /** Returns whether the user can move a column at all. A provider's columns are the program's. */
    boolean allows(int column) {
        return host.isReorderable()
                && !host.isInert()
                && column >= values.columns().first()
                && (values.isTable() ? values.columns().at(column) != null : !values.hasProvider());
    }

    /** Returns whether a move would change anything, and tear no span. */
    boolean canMove(int from, int to) {
        if (from == to || !allows(from) || !allows(to)) {
            return false;
        }
        Renumbering change = Renumbering.rotate(GridAxis.COLUMN, from, to);
        List<CellRange> titles = titlesOver(change);
        return values.spans().touching(CellRange.ALL.with(GridAxis.COLUMN, from, to)).stream()
                .allMatch(span -> titles.contains(span) || Spans.survives(span, change));
    }

    /** Moves a column past its next neighbour that shows. */
    boolean step(int column, int sign) {
        int to = view.lines(GridAxis.COLUMN).shownNear((long) column + sign, sign);
        boolean moved = move(column, to);
        if (moved) {
            view.reveal(new CellIndex(to, 0));
        }
        return moved;
    }

    boolean move(int from, int to) {
        if (!editor.apply() || from == to || !allows(from) || !allows(to)) {
            return false;
        }
        if (!canMove(from, to)) {
            message.blameSpan(values.columns().headOf(from));
            return false;
        }
        message.clear();
        Renumbering change = Renumbering.rotate(GridAxis.COLUMN, from, to);
        List<CellRange> titles = titlesOver(change);
        Map<CellIndex, Object> texts = new HashMap<>();
        for (CellRange title : titles) {
            values.cells().forEach(title, (column, row, value) -> texts.put(new CellIndex(column, row), value));
            values.spans().removeWithin(title);
        }
        try {
            commands.moveColumns(change);
            texts.keySet().forEach(cell -> content.put(change.apply(cell).orElseThrow(), null));
            texts.forEach(content::put);
        } finally {
            titles.forEach(values.spans()::set);
            view.remeasure();
        }
        return true;
    }

    private List<CellRange> titlesOver(Renumbering change) {
        return values.spans().touching(CellRange.ALL.with(GridAxis.COLUMN, change.first(), change.last())).stream()
                .filter(span -> span.bottom() < values.body().top()
                        && span.left() <= change.first()
                        && span.right() >= change.last())
                .toList();
    }
}
