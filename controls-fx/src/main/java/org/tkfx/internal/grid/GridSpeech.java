package org.tkfx.internal.grid;

import java.util.List;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.grid.column.ColumnType;

/** What a screen reader hears of a cell, and what it can do to one. */
public final class GridSpeech {
    private final GridHost host;
    private final GridValues values;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridSorting sorting;
    private final SortOrder order;

    GridSpeech(
            GridHost host,
            GridValues values,
            GridActions actions,
            GridEdits edits,
            GridEditor editor,
            GridSorting sorting,
            SortOrder order) {
        this.host = host;
        this.values = values;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.sorting = sorting;
        this.order = order;
    }

    /** Returns the row whose cells name the columns: that of the headings if any are declared, and else the first. */
    public int headingRow() {
        return values.columns().all().isEmpty() ? 0 : values.columns().headingRow();
    }

    /** Returns a cell's text or label, with the state of its check box or its sort arrow. */
    public String textOf(CellIndex cell) {
        if (values.hasCheckBox(cell)) {
            String key = ColumnType.isChecked(values.text(cell)) ? "tkfx.list.checked" : "tkfx.list.unchecked";
            return Phrases.get(key, List.of(nameOf(cell.with(GridAxis.ROW, Math.max(0, headingRow())))));
        }
        int rank = values.columns().isHeading(cell) ? order.rankOf(cell.column()) : -1;
        return rank < 0
                ? nameOf(cell)
                : Phrases.get(
                        order.keys().get(rank).descending() ? "tkfx.grid.descending" : "tkfx.grid.ascending",
                        List.of(nameOf(cell)));
    }

    /** Moves the cursor to a cell. */
    public void choose(CellIndex cell) {
        if (!host.isInert() && editor.apply()) {
            actions.jumpTo(cell);
        }
    }

    /** Does what a click does: sorts by a heading, or else goes to the cell and works its check box. */
    public void fire(CellIndex cell) {
        if (!values.columns().isHeading(cell) || !sorting.cycle(cell.column(), false)) {
            choose(cell);
            if (edits.isAllowed() && !editor.isOpen()) {
                actions.selection().anchor().ifPresent(edits::toggle);
            }
        }
    }

    private String nameOf(CellIndex cell) {
        String text = values.shownValue(cell);
        return text.isEmpty() ? values.label(cell.column(), cell.row()) : text;
    }
}
