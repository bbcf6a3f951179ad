package org.tkfx.internal.grid;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.PagedLines;
import org.tkfx.core.typed.Reading;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.ColumnType;

/**
 * Checks the cells of a step about which the program is not asked, as far as they hold plain texts of the
 * grid's own. Nothing can change meanwhile, so what {@link GridChecks} looks up for each cell is looked up once.
 */
final class PlainCells {
    private final GridValues values;
    private final GridView view;

    private final Cells<Object> cells;
    private final int firstRow;
    private final int rowEnd;
    private final int columnEnd;
    private final boolean hasSpans;
    private final boolean hidesRows;
    private final PagedLines<Rules> columns = new PagedLines<>();

    /** What holds for the body of a column. A deletion or a fill gives it the same text again and again. */
    private static final class Rules {
        final ColumnType type;
        final boolean open;
        final boolean hidden;

        @Nullable
        String lastText;

        String lastPlain = "";

        Rules(ColumnType type, boolean open, boolean hidden) {
            this.type = type;
            this.open = open;
            this.hidden = hidden;
        }

        boolean takesBlank() {
            Reading blank = type.read("");
            return open
                    && !hidden
                    && blank.isGood()
                    && type.plain(blank.value()).isEmpty();
        }
    }

    PlainCells(GridValues values, GridView view) {
        this.values = values;
        this.view = view;
        cells = values.cells();

        firstRow = values.body().top();
        hidesRows = !view.lines(GridAxis.ROW).settings.lines().isEmpty();
        rowEnd = values.count(GridAxis.ROW).end();
        columnEnd = values.count(GridAxis.COLUMN).end();
        hasSpans = values.spans().mayReach(firstRow);
    }

    /** Returns whether a cell is one for this class. */
    boolean takes(int column, int row) {
        return row >= firstRow
                && (values.irregular().isEmpty()
                        || values.asItem(values.irregular().get(column, row)) == null);
    }

    /** Returns whether each cell of a block is one for this class, shows, and takes the empty text as it is. */
    boolean canEmpty(CellRange block) {
        boolean[] hasItems = {false};
        values.irregular().forEach(block, (column, row, value) -> hasItems[0] |= values.asItem(value) != null);
        GridLines rows = view.lines(GridAxis.ROW);
        return !hasItems[0]
                && block.top() >= firstRow
                && values.spans().touching(block).isEmpty()
                && rows.settings.lines().stream().noneMatch(row -> block.contains(block.left(), row) && rows.hides(row))
                && IntStream.rangeClosed(block.left(), block.right())
                        .mapToObj(this::rulesOf)
                        .allMatch(Rules::takesBlank);
    }

    /** Returns whether a cell that is to get its old text back still has the new one, and is open. */
    boolean judgeReversal(CellChanges step, int rank) {
        int column = step.column(rank);
        int row = step.row(rank);
        return step.exists(rank)
                && isWritable(rulesOf(column), column, row)
                && textOf(column, row).equals(step.oldText(rank));
    }

    /** Works out what the offered text comes to, and returns whether it is to be written. */
    boolean judge(CellChanges step, int rank, boolean plain) throws Refusal {
        int column = step.column(rank);
        int row = step.row(rank);
        Rules rules = rulesOf(column);
        String before = textOf(column, row);
        String text = step.newText(rank);
        if (rules.hidden
                || !isWritable(rules, column, row)
                || (hidesRows && view.lines(GridAxis.ROW).hides(row))
                || text.equals(plain || text.isEmpty() ? before : rules.type.shown(before))) {
            return false;
        }
        if (!text.equals(rules.lastText)) {
            Reading reading = plain ? rules.type.readPlain(text) : rules.type.read(text);
            if (!reading.isGood() && text.equals(rules.type.shown(before))) {
                return false;
            }
            rules.lastPlain = GridChecks.contentOf(
                            reading, rules.type, step.place(rank).orElseThrow())
                    .text();
            rules.lastText = text;
        }
        if (!text.equals(rules.lastPlain)) {
            step.setNew(rank, rules.lastPlain, null);
        }
        step.setOld(rank, before, null);
        return !before.equals(rules.lastPlain);
    }

    /** Returns whether a cell that has been judged, and then left to the program's handlers, is still to be written. */
    boolean recheck(CellChanges step, int rank) {
        int column = step.column(rank);
        int row = step.row(rank);
        String before = textOf(column, row);
        step.setOld(rank, before, null);
        return isWritable(rulesOf(column), column, row) && !before.equals(step.newText(rank));
    }

    private String textOf(int column, int row) {
        return cells.get(column, row) instanceof String text ? text : "";
    }

    private boolean isWritable(Rules rules, int column, int row) {
        return rules.open && row < rowEnd && !(hasSpans && values.spans().covers(new CellIndex(column, row)));
    }

    private Rules rulesOf(int column) {
        Rules rules = columns.get(column);
        if (rules == null) {
            Column declared = values.columns().at(column);
            rules = new Rules(
                    declared == null ? ColumnType.TEXT : declared.type(),
                    column < columnEnd && (declared == null || declared.isEditable()),
                    view.lines(GridAxis.COLUMN).hides(column));
            columns.put(column, rules);
        }
        return rules;
    }
}
