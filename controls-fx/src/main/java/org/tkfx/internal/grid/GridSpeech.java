package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.GridSelection;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.grid.column.ColumnType;
import org.tkfx.internal.input.EditMenu;
import org.tkfx.internal.item.StandIns;

/** What a screen reader hears of a cell, and what it can do to one. */
public final class GridSpeech implements StandIns.Subject<CellIndex> {
    private static final int MOST_SELECTED_SEARCHED = 10_000;

    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridSorting sorting;
    private final SortOrder order;

    GridSpeech(
            GridHost host,
            GridValues values,
            GridView view,
            GridActions actions,
            GridEdits edits,
            GridEditor editor,
            GridSorting sorting,
            SortOrder order) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.sorting = sorting;
        this.order = order;
    }

    @Override
    public @Nullable Object attribute(CellIndex cell, AccessibleAttribute attribute) {
        return switch (attribute) {
            case ROW_INDEX -> cell.row();
            case COLUMN_INDEX, INDEX -> cell.column();
            case TEXT -> textOf(cell);
            case SELECTED -> actions.selection().includes(cell);
            case DISABLED -> host.isInert();
            default -> null;
        };
    }

    @Override
    public Bounds bounds(CellIndex cell) {
        return view.roomOf(values.spans().at(cell));
    }

    @Override
    public void perform(CellIndex cell, AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.REQUEST_FOCUS) {
            choose(cell);
        } else if (action == AccessibleAction.FIRE) {
            fire(cell);
        } else if (action == AccessibleAction.SHOW_MENU) {
            if (!actions.selection().includes(cell)) {
                choose(cell);
            }
            EditMenu.request(host.control(), view.bbox(actions.cursor()));
        }
    }

    /** Returns the selected cells that a reader is told of. */
    List<CellIndex> toldSelection() {
        CellRange existing = body();
        List<CellIndex> told = new ArrayList<>();
        for (CellRange range : actions.selection().cells().ranges(existing)) {
            int width = range.right() - range.left() + 1;
            for (int i = 0;
                    i < Math.min(range.size(), MOST_SELECTED_SEARCHED) && told.size() < StandIns.MOST_SELECTED_TOLD;
                    i++) {
                CellIndex cell = new CellIndex(range.left() + i % width, range.top() + i / width);
                if (!values.spans().covers(cell)) {
                    told.add(cell);
                }
            }
        }
        return told;
    }

    /** Returns whether a row or a column is selected from its first cell in the body to its last. */
    boolean isSelected(GridAxis axis, int line) {
        CellRange whole = body().with(axis, line, line);
        return actions.selection().cells().ranges(whole).stream()
                        .mapToLong(CellRange::size)
                        .sum()
                == whole.size();
    }

    /** Scrolls to a cell, or along one axis to a row or a column. */
    void show(CellRange item) {
        CellIndex inView = view.firstInView();
        view.reveal(new CellIndex(
                item.right() == CellIndex.MAX ? inView.column() : item.left(),
                item.bottom() == CellIndex.MAX ? inView.row() : item.top()));
    }

    /**
     * Selects cells, rows or columns, as the user would. To add or remove a cell, a reader passes back all that it was
     * told of, and then the rest of a larger selection stays.
     */
    void select(List<CellRange> wanted) {
        CellRange body = body();
        List<CellRange> items = wanted.stream()
                .filter(item -> item.right() >= body.left() && item.bottom() >= body.top())
                .toList();
        if (host.isInert() || (items.isEmpty() && !wanted.isEmpty()) || !editor.apply()) {
            return;
        }
        List<CellRange> chosen =
                host.selectMode().allowsMany() || items.isEmpty() ? items : List.of(items.get(items.size() - 1));
        List<CellIndex> told = toldSelection();
        List<CellIndex> corners = chosen.stream().map(this::cornerInBody).toList();
        CellIndex lead = corners.isEmpty() ? actions.cursor() : corners.get(corners.size() - 1);
        GridSelection selection = actions.selection();
        actions.useUnit(null);
        actions.browse(lead, () -> {
            if (!StandIns.isAmendment(told, corners)) {
                selection.clear();
            }
            chosen.forEach(item -> selection.set(cornerInBody(item), new CellIndex(item.right(), item.bottom()), true));
            // Where whole rows are selected, a cell that is left out takes its row along.
            if (corners.size() > 1 && corners.size() == told.size() - 1 && told.containsAll(corners)) {
                told.stream().filter(cell -> !corners.contains(cell)).forEach(cell -> selection.set(cell, cell, false));
            }
            selection.setAnchor(lead);
            actions.gestures().setEnd(null);
        });
    }

    /** Returns the row whose cells name the columns: that of the headings if any are declared, and else the first. */
    int headingRow() {
        return values.columns().all().isEmpty() ? 0 : values.columns().headingRow();
    }

    /** Returns a cell's text or label, with the state of its check box or its sort arrow. */
    private String textOf(CellIndex cell) {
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
    private void choose(CellIndex cell) {
        if (!host.isInert() && editor.apply()) {
            actions.jumpTo(cell);
        }
    }

    /** Does what a click does: sorts by a heading, or else goes to the cell and works its check box. */
    private void fire(CellIndex cell) {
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

    /** Returns the cells outside the margins that the cursor can go to. */
    private CellRange body() {
        int left = view.lines(GridAxis.COLUMN).margin();
        int top = view.lines(GridAxis.ROW).margin();
        return new CellRange(
                left,
                top,
                Math.max(left, view.reachable(GridAxis.COLUMN) - 1),
                Math.max(top, view.reachable(GridAxis.ROW) - 1));
    }

    private CellIndex cornerInBody(CellRange item) {
        return new CellIndex(Math.max(body().left(), item.left()), Math.max(body().top(), item.top()));
    }
}
