package org.tkfx.control;

import static java.util.Objects.requireNonNull;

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
import org.tkfx.internal.ItemList;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.grid.GridParts;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.item.Watchers;

/** The columns and the cells that have been declared for a grid, and what their changes do to it. */
final class GridDeclarations {
    private final GridParts parts;
    private final ObservableList<GridColumn<?, ?>> columns;
    private final ObservableList<GridCell> cells;
    private List<Column> links = List.of();

    /** Columns and cells hold these weakly, so they are kept here. */
    private final Watchers.Watcher<ColumnLink.Change> columnWatcher;

    private final Watchers.Watcher<GridCell.Respan> cellWatcher;
    private final Watchers<ColumnLink.Change> columnWatchers;
    private final Watchers<GridCell.Respan> cellWatchers;

    GridDeclarations(Node grid, GridParts parts) {
        this.parts = parts;
        columns = new ItemList<GridColumn<?, ?>>(grid, this::checkColumns);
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
        cells.addListener((ListChangeListener<GridCell>) change -> cellsChanged(grid, change));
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
        links = columns.stream().<Column>map(column -> column.link).toList();
        parts.layoutChanged();
    }

    private void checkCells(List<GridCell> leaving, Collection<? extends GridCell> coming) {
        Set<CellRange> freed = leaving.stream().map(GridCell::span).collect(Collectors.toSet());
        Spans trial = new Spans();
        for (GridCell cell : coming) {
            parts.content().checkOutsideRecords(Spans.cornerOf(cell.span()));
            parts.commands().checkSpan(cell.span(), freed::contains);
            trial.set(cell.span());
        }
    }

    /** What leaves goes first, since it may be in the way of what comes. */
    private void cellsChanged(Node grid, ListChangeListener.Change<? extends GridCell> change) {
        while (change.next()) {
            for (GridCell cell : change.getRemoved()) {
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

    private void add(GridCell cell) {
        cell.watchSpan(cellWatchers);
        parts.content().put(Spans.cornerOf(cell.span()), cell);
        if (cell.span().size() > 1) {
            parts.commands().setSpan(cell.span());
        }
    }
}
