package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.ItemList;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.grid.GridContent;
import org.tkfx.internal.grid.GridParts;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.item.Watchers;

/** The columns and the cells that have been declared for a grid, and what their changes do to it. */
final class GridDeclarations {
    private final Node grid;
    private final GridParts parts;
    private final ObservableList<GridColumn<?, ?>> columns;
    private final ObservableList<GridCell> cells;
    private List<Column> links = List.of();

    /** The cells that reach among a table's records. FXML sets the top margin after the cells, so they wait for it. */
    private final List<GridCell> waiting = new ArrayList<>();

    private boolean waitingIsReported;

    /** Columns and cells hold these weakly, so they are kept here. */
    private final Watchers.Watcher<ColumnLink.Change> columnWatcher;

    private final Watchers.Watcher<GridCell.Respan> cellWatcher;
    private final Watchers<ColumnLink.Change> columnWatchers;
    private final Watchers<GridCell.Respan> cellWatchers;

    GridDeclarations(Node grid, GridParts parts) {
        this.grid = grid;
        this.parts = parts;
        parts.setFrameCheck(this::reportWaiting);
        columns = new ItemList<GridColumn<?, ?>>(
                grid, (leaving, coming) -> Design.guard(grid, "columns", () -> checkColumns(leaving, coming)));
        cells = new ItemList<>(
                grid, (leaving, coming) -> Design.guard(grid, "cells", () -> checkCells(leaving, coming)));
        columnWatcher = new Watchers.Watcher<>(grid, change -> {
            if (links.contains(change.column())) {
                parts.columnChanged(change.column(), change.looksOnly());
            }
        });
        cellWatcher = new Watchers.Watcher<>(grid, change -> {
            if (cells.contains(change.cell())) {
                parts.commands().setSpan(change.span());
            }
        });
        columnWatchers = new Watchers<>(columnWatcher);
        cellWatchers = new Watchers<>(cellWatcher);
        columns.addListener((InvalidationListener) changed -> columnsChanged());
        cells.addListener((ListChangeListener<GridCell>) this::cellsChanged);
    }

    ObservableList<GridColumn<?, ?>> columns() {
        return columns;
    }

    ObservableList<GridCell> cells() {
        return cells;
    }

    /** Returns the columns as the grid's parts see them. */
    List<Column> links() {
        return links;
    }

    /** Makes the columns so many, with these at their indices and blank ones between. */
    void arrange(int count, Map<Integer, Column> placed) {
        List<GridColumn<?, ?>> next = IntStream.range(0, count)
                .<GridColumn<?, ?>>mapToObj(
                        i -> placed.get(i) instanceof ColumnLink link ? link.column() : new GridColumn<>())
                .toList();
        if (!next.equals(columns)) {
            columns.setAll(next);
        }
    }

    /** Follows a change of a margin, which may have made room for the cells that wait. */
    void marginChanged() {
        parts.layoutChanged();
        List<GridCell> waited = List.copyOf(waiting);
        waiting.clear();
        waited.forEach(cell -> Callbacks.run(() -> Design.guard(grid, "cells", () -> add(cell))));
    }

    /** The selection and the sort keys follow a column by what it is, so it can be in one place only. */
    private void checkColumns(List<GridColumn<?, ?>> leaving, Collection<? extends GridColumn<?, ?>> coming) {
        Set<GridColumn<?, ?>> staying = new HashSet<>(columns);
        leaving.forEach(staying::remove);
        for (GridColumn<?, ?> column : coming) {
            if (!staying.add(requireNonNull(column, "column"))) {
                throw new TkException(column + " is in the grid already: remove it first, or use setAll");
            }
        }
    }

    private void columnsChanged() {
        columns.forEach(column -> column.link.watch(columnWatchers));
        links = columns.stream().<Column>map(column -> column.link).distinct().toList();
        parts.layoutChanged();
    }

    private void checkCells(List<GridCell> leaving, Collection<? extends GridCell> coming) {
        Set<CellRange> freed = leaving.stream().map(GridCell::span).collect(Collectors.toSet());
        Spans trial = new Spans();
        for (GridCell cell : coming) {
            parts.values().spans().checkRoom(cell.span(), freed::contains);
            trial.set(cell.span());
        }
    }

    /** What leaves goes first, since it may be in the way of what comes. */
    private void cellsChanged(ListChangeListener.Change<? extends GridCell> change) {
        while (change.next()) {
            for (GridCell cell : change.getRemoved()) {
                if (waiting.remove(cell)) {
                    continue;
                }
                CellIndex corner = Spans.cornerOf(cell.span());
                parts.content().put(corner, null);
                if (cell.span().size() > 1) {
                    parts.commands().setSpan(CellRange.between(corner, corner));
                }
            }
        }
        for (change.reset(); change.next(); ) {
            change.getAddedSubList().forEach(cell -> Design.guard(grid, "cells", () -> add(cell)));
        }
    }

    private void reportWaiting() {
        if (!waiting.isEmpty() && !waitingIsReported) {
            waitingIsReported = true;
            Design.report(grid, GridContent.amongRecords(waiting.get(0).span().bottom()));
        }
    }

    private void add(GridCell cell) {
        if (parts.content().isAmongRecords(cell.span().bottom())) {
            waiting.add(cell);
            waitingIsReported = false;
            return;
        }
        cell.watchSpan(cellWatchers);
        parts.content().put(Spans.cornerOf(cell.span()), cell);
        if (cell.span().size() > 1) {
            parts.commands().setSpan(cell.span());
        }
    }
}
