package org.tkfx.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.item.StandIns;

/** Presents a grid to a screen reader as a table of cells, rows and columns, with the margins among them. */
public final class GridReader {
    /** A row with no more cells than this has all of them as its children, and a longer one those in view. */
    private static final int MOST_CHILDREN = 64;

    private final GridSpeech speech;
    private final GridValues values;
    private final GridView view;
    private final GridActions actions;
    private final GridEditor editor;
    private final StandIns<CellIndex> cells;
    private final StandIns<Integer> rows;
    private final StandIns<Integer> columns;

    /** Makes nodes in a viewport as the reader asks for them. */
    public GridReader(GridParts parts, Pane viewport) {
        speech = parts.speech();
        values = parts.values();
        view = parts.view();
        actions = parts.actions();
        editor = parts.editor();
        cells = new StandIns<>(viewport, AccessibleRole.TABLE_CELL, speech);
        rows = new StandIns<>(viewport, AccessibleRole.TABLE_ROW, new Rows());
        columns = new StandIns<>(viewport, AccessibleRole.TABLE_COLUMN, new Columns());
    }

    /** Returns an attribute of the grid, or null if it has no such thing. */
    public @Nullable Object query(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case ROW_COUNT -> count(GridAxis.ROW);
            case COLUMN_COUNT -> count(GridAxis.COLUMN);
            case CELL_AT_ROW_COLUMN -> cell((Integer) parameters[1], (Integer) parameters[0]);
            case ROW_AT_INDEX -> line(rows, GridAxis.ROW, (Integer) parameters[0]);
            case COLUMN_AT_INDEX -> line(columns, GridAxis.COLUMN, (Integer) parameters[0]);
            case HEADER -> hasHeadings() ? rows.of(speech.headingRow()) : null;
            case FOCUS_ITEM -> focusItem();
            case SELECTED_ITEMS ->
                FXCollections.observableArrayList(
                        speech.toldSelection().stream().map(cells::of).toList());
            default -> null;
        };
    }

    /** Returns whether the action was one of a table's. */
    public boolean execute(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.SHOW_ITEM) {
            rangeOf(parameters[0]).ifPresent(speech::show);
        } else if (action == AccessibleAction.SET_SELECTED_ITEMS && parameters[0] instanceof List<?> items) {
            speech.select(items.stream().flatMap(item -> rangeOf(item).stream()).toList());
        }
        return action == AccessibleAction.SHOW_ITEM || action == AccessibleAction.SET_SELECTED_ITEMS;
    }

    /** Follows a frame. */
    public void drawn() {
        cells.cover(() -> shown(GridAxis.ROW)
                .flatMap(row ->
                        shown(GridAxis.COLUMN).map(column -> values.spans().owner(new CellIndex(column, row))))
                .distinct());
    }

    private Optional<CellRange> rangeOf(@Nullable Object item) {
        Optional<Integer> column = StandIns.indexOf(item, AccessibleAttribute.COLUMN_INDEX);
        Optional<Integer> row = StandIns.indexOf(item, AccessibleAttribute.ROW_INDEX);
        return column.isEmpty() && row.isEmpty()
                ? Optional.empty()
                : Optional.of(new CellRange(
                        column.orElse(0), row.orElse(0), column.orElse(CellIndex.MAX), row.orElse(CellIndex.MAX)));
    }

    private @Nullable Node cell(int column, int row) {
        return CellRange.ALL.contains(column, row) ? cells.of(values.spans().owner(new CellIndex(column, row))) : null;
    }

    private @Nullable Node line(StandIns<Integer> lines, GridAxis axis, int index) {
        return index >= 0 && index < count(axis) ? lines.of(index) : null;
    }

    /** The cursor can stand under the headings of a table that has no record. */
    private int count(GridAxis axis) {
        int reachable = view.reachable(axis);
        return values.isTable()
                ? Math.min(
                        reachable,
                        Math.max(view.lines(axis).margin(), values.count(axis).used()))
                : reachable;
    }

    private @Nullable Node focusItem() {
        return editor.awaitsFocus()
                ? editor.entry()
                : actions.selection()
                        .anchor()
                        .filter(cell -> !values.isTable() || cell.row() < count(GridAxis.ROW))
                        .map(cells::of)
                        .orElse(null);
    }

    private boolean hasHeadings() {
        return view.lines(GridAxis.ROW).margin() > 0;
    }

    private Stream<Integer> shown(GridAxis axis) {
        return view.lines(axis).strip().lines().stream().map(Strip.Line::index);
    }

    private CellIndex firstCellOf(GridAxis axis, int line) {
        return view.firstInView().with(axis, line);
    }

    private final class Rows implements StandIns.Subject<Integer> {
        @Override
        public @Nullable Object attribute(Integer row, AccessibleAttribute attribute) {
            return switch (attribute) {
                case INDEX, ROW_INDEX -> row;
                case SELECTED -> speech.isSelected(GridAxis.ROW, row);
                case CHILDREN ->
                    FXCollections.observableArrayList(
                            cellsOf(row).map(cells::of).toList());
                default -> null;
            };
        }

        @Override
        public Bounds bounds(Integer row) {
            return view.roomOf(new CellRange(0, row, Math.max(0, view.reachable(GridAxis.COLUMN) - 1), row));
        }

        @Override
        public void perform(Integer row, AccessibleAction action, Object... parameters) {
            speech.perform(
                    firstCellOf(GridAxis.ROW, row),
                    action == AccessibleAction.FIRE ? AccessibleAction.REQUEST_FOCUS : action);
        }

        private Stream<CellIndex> cellsOf(int row) {
            int count = view.reachable(GridAxis.COLUMN);
            return (count <= MOST_CHILDREN ? IntStream.range(0, count).boxed() : shown(GridAxis.COLUMN))
                    .map(column -> values.spans().owner(new CellIndex(column, row)))
                    .distinct();
        }
    }

    /** A column has its heading's name, and is sorted as by a click on that. */
    private final class Columns implements StandIns.Subject<Integer> {
        @Override
        public @Nullable Object attribute(Integer column, AccessibleAttribute attribute) {
            return switch (attribute) {
                case INDEX, COLUMN_INDEX -> column;
                case SELECTED -> speech.isSelected(GridAxis.COLUMN, column);
                case TEXT -> hasHeadings() ? speech.attribute(heading(column), attribute) : null;
                case HEADER -> hasHeadings() ? cells.of(heading(column)) : null;
                default -> null;
            };
        }

        @Override
        public Bounds bounds(Integer column) {
            return view.roomOf(new CellRange(column, 0, column, Math.max(0, view.reachable(GridAxis.ROW) - 1)));
        }

        @Override
        public void perform(Integer column, AccessibleAction action, Object... parameters) {
            if (hasHeadings()) {
                speech.perform(heading(column), action);
            }
        }

        private CellIndex heading(int column) {
            return values.spans().owner(new CellIndex(column, speech.headingRow()));
        }
    }
}
