package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.GridSelection;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowSorter;
import org.tkfx.core.list.Views;
import org.tkfx.core.table.ListSplice;
import org.tkfx.core.table.RecordRows;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SortKey;
import org.tkfx.internal.Faults;
import org.tkfx.internal.Threads;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.Field;

/** Keeps a table in step with its list and its columns: the order of the rows, the selection, the view and an edit. */
public final class TableRows {
    private final GridHost host;
    private final TableFields fields;
    private final RecordRows rows;
    private final GridColumns columns;
    private final GridView view;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridMessage message;
    private final SortOrder order;
    private final FieldWatch watch;
    private final Faults faults = new Faults();
    private final ShownCount shownCount;
    private final ListChangeListener<Object> listener = this::changed;
    private final WeakListChangeListener<Object> weakListener = new WeakListChangeListener<>(listener);

    private ObservableList<?> items = FXCollections.emptyObservableList();
    private @Nullable Predicate<Object> filter;
    private @Nullable SelectedItems selected;

    /** The columns and the first cell of the body, as the selection and the edits know them. */
    private List<Column> knownColumns = List.of();

    private CellIndex knownCorner;
    private boolean rowsHaveMoved;
    private boolean selectedMayDiffer;
    private boolean settlesLater;

    /** Whether the list has changed on a thread that may not touch the table. */
    private volatile boolean outOfStep;

    TableRows(
            GridHost host,
            TableFields fields,
            GridColumns columns,
            GridView view,
            GridActions actions,
            GridEdits edits,
            GridEditor editor,
            GridMessage message,
            SortOrder order) {
        this.host = host;
        this.fields = fields;
        this.columns = columns;
        this.view = view;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.message = message;
        this.order = order;
        rows = fields.rows();
        knownCorner = new CellIndex(columns.first(), fields.firstRow());
        watch = new FieldWatch(host, fields, this::valuesChanged);
        shownCount = new ShownCount(host.control(), rows);
        rows.setFollower(new Follower());
        order.setFollower(this::arrange);
        actions.setListener(this::publishSelection);
    }

    /** Shows another list. The selection and an edit stay on the records that it has too. */
    public void setItems(@Nullable ObservableList<?> next) {
        items.removeListener(weakListener);
        List<?> before = outOfStep ? Collections.nCopies(rows.listSize(), null) : items;
        outOfStep = false;
        items = next == null ? FXCollections.emptyObservableList() : next;
        items.addListener(weakListener);
        fields.show(items, before);
        valuesChanged();
    }

    /** Shows only the records that pass a test. The view goes to the cursor's, or else to the top. */
    public void setFilter(@Nullable Predicate<Object> next) {
        editor.interrupt();
        filter = next;
        faults.forget();
        rows.refilter(test());
        int row = actions.selection().liveAnchor().map(CellIndex::row).orElse(fields.firstRow());
        host.surface().scroll(() -> view.lines(GridAxis.ROW).scroller.reveal(row));
    }

    /** Returns the record in a row of the grid, or null. */
    public @Nullable Object recordAt(int row) {
        return rows.recordAt(row - fields.firstRow());
    }

    /** Returns the records as they are shown, in a list that follows the table. */
    public List<@Nullable Object> shown() {
        return Views.of(rows::shownCount, rows::recordAt);
    }

    /** Returns how many records pass the filter. */
    public ReadOnlyIntegerProperty shownCountProperty() {
        return shownCount;
    }

    /** Returns the records that have a selected cell. They are kept from the first time that someone asks. */
    public ObservableList<Object> selectedItems() {
        return selected();
    }

    /** Returns the cursor's record if it is selected, or else the first that is. */
    public ReadOnlyObjectProperty<@Nullable Object> selectedItemProperty() {
        return selected().mainProperty();
    }

    /** Selects a record's row alone and brings it into view. Returns false if it is not shown. */
    @SuppressWarnings("ReferenceEquality")
    public boolean select(Object record) {
        Threads.check(host.control());
        CellIndex edited = editor.cellProperty().get();
        if (edited != null && recordAt(edited.row()) != record && !fields.isChanging()) {
            // The keys must not go on to a record that is no longer the selected one.
            editor.finish();
        }
        List<@Nullable Object> records = shown();
        int rank = IntStream.range(0, records.size())
                .filter(row -> records.get(row) == record)
                .findFirst()
                .orElseGet(() -> records.indexOf(record));
        if (rank >= 0) {
            CellIndex cell = actions.cursor().with(GridAxis.ROW, fields.firstRow() + rank);
            actions.change(selection -> {
                selection.clear();
                selection.apply(GridSelection.Change.SET, CellRange.ALL.with(GridAxis.ROW, cell.row(), cell.row()));
                selection.setAnchor(cell);
            });
            view.reveal(cell);
        }
        return rank >= 0;
    }

    /** Sorts and filters every record again. */
    void arrange() {
        rows.arrange(test(), sorterOf(order.keys()));
    }

    /** Starts a sort in the background. */
    SortJob sortJob(List<SortKey> keys) {
        return new TableSort(rows, Objects.requireNonNull(sorterOf(keys)), arranger -> order.set(keys, arranger));
    }

    /** Follows a change of what a column reads, or how it orders that. */
    void columnChanged(Column column) {
        rows.spoilRoll();
        watch.forget();
        if (order.keys().stream().anyMatch(key -> column.equals(columns.at(key.column())))) {
            arrange();
        }
    }

    /** Has the selection, the edits and the sort keys follow columns that have come, gone or moved, and the margins. */
    void layoutChanged() {
        List<Column> before = knownColumns;
        CellIndex corner = knownCorner;
        knownColumns = columns.all();
        knownCorner = new CellIndex(columns.first(), fields.firstRow());
        int growth = knownCorner.row() - corner.row();
        if (growth != 0) {
            actions.selectionAsIs().splice(GridAxis.ROW, 0, Math.max(0, -growth), Math.max(0, growth));
        }
        long end = (long) Math.max(corner.column(), columns.first()) + Math.max(before.size(), knownColumns.size());
        Map<Column, Integer> places = new HashMap<>();
        IntStream.range(0, Math.min(knownColumns.size(), CellIndex.MAX + 1 - columns.first()))
                .forEach(i -> places.put(knownColumns.get(i), columns.first() + i));
        Renumbering change = new Renumbering(
                GridAxis.COLUMN,
                Math.min(corner.column(), columns.first()),
                (int) Math.min(end, CellIndex.MAX),
                line -> line < corner.column() || line - corner.column() >= before.size()
                        ? Renumbering.GONE
                        : places.getOrDefault(before.get(line - corner.column()), Renumbering.GONE));
        watch.forget();
        edits.renumber(change);
        order.renumber(change);
        actions.follow(selection -> selection.renumber(change));
        editor.followRecord();
    }

    /** Gets the records ready for a frame. A column learns the class of its values from the first. */
    void measure() {
        for (Column column : columns.all()) {
            Field field = column.field();
            if (field != null && field.type() == Object.class) {
                TableFields.read(column, rows.recordAt(0));
            }
        }
    }

    /** Listens to the records of a frame. */
    void watch(GridFrame frame) {
        watch.watch(frame.rows().part(false));
    }

    private SelectedItems selected() {
        rows.settle();
        if (selected == null) {
            selected = new SelectedItems(host.control(), fields, actions);
        }
        return selected;
    }

    private void publishSelection() {
        if (selected != null) {
            selected.refresh(rowsHaveMoved || selectedMayDiffer);
        }
    }

    private @Nullable IntPredicate test() {
        Predicate<Object> test = filter;
        return test == null ? null : index -> passes(test, index);
    }

    /** A record whose test throws is shown, so that a fault hides nothing. */
    private boolean passes(Predicate<Object> test, int index) {
        Object record = rows.recordOf(index);
        return record == null || faults.get(() -> test.test(record), true);
    }

    private @Nullable RowSorter sorterOf(List<SortKey> wanted) {
        List<RowSorter.Key> keys = wanted.stream()
                .flatMap(key -> Stream.ofNullable(columns.at(key.column())).map(column -> keyOf(column, key)))
                .toList();
        return keys.isEmpty() ? null : new RowSorter(keys);
    }

    private RowSorter.Key keyOf(Column column, SortKey key) {
        Comparator<Object> own = column.comparator();
        return new RowSorter.Key(
                index -> {
                    Object value = TableFields.read(column, rows.recordOf(index));
                    if (CellProvider.UNREADABLE.equals(value)) {
                        return null;
                    }
                    return own == null
                                    && value instanceof String text
                                    && column.type().isOrdered()
                            ? column.type().sortValue(text)
                            : value;
                },
                own,
                key.descending());
    }

    private void changed(ListChangeListener.Change<?> change) {
        if (!Threads.mayChange(host.control())) {
            // The program's list has changed already, and cannot be refused.
            outOfStep = true;
            Platform.runLater(this::catchUp);
            Threads.check(host.control());
        } else if (outOfStep) {
            catchUp();
        } else {
            fields.whileChanging(() -> follow(change));
            valuesChanged();
        }
    }

    private void catchUp() {
        if (outOfStep) {
            setItems(items);
        }
    }

    private void follow(ListChangeListener.Change<?> change) {
        List<ListSplice.Part> parts = new ArrayList<>(1);
        while (change.next()) {
            int from = change.getFrom();
            int to = change.getTo();
            if (change.wasPermutated()) {
                rows.permuted(index -> index >= from && index < to ? change.getPermutation(index) : index);
            } else if (!change.wasUpdated()) {
                parts.add(new ListSplice.Part(from, change.getRemoved(), to - from));
            }
        }
        rows.spliced(parts);
        for (change.reset(); change.next(); ) {
            if (change.wasUpdated()) {
                rows.updated(change.getFrom(), change.getTo());
            }
        }
        rows.changeEnded();
    }

    /** Nothing is read here, since this may be one of thousands of changes in a frame. */
    private void valuesChanged() {
        view.refitLater();
        if (!settlesLater && !rows.isSettled() && Platform.isFxApplicationThread()) {
            settlesLater = true;
            Platform.runLater(() -> {
                settlesLater = false;
                rows.settle();
            });
        }
    }

    private final class Follower implements RecordRows.Follower {
        @Override
        public boolean isChosen(int row) {
            GridSelection selection = actions.selectionAsIs();
            int line = fields.firstRow() + row;
            return selection.cells().touchesRow(line) || selection.isAnchorRow(line);
        }

        @Override
        public void rowsMoved(int count, IntUnaryOperator newRow) {
            int first = fields.firstRow();
            IntUnaryOperator inGrid = line -> {
                int row = line >= first && line - first < count ? newRow.applyAsInt(line - first) : Renumbering.GONE;
                return row == Renumbering.GONE ? row : first + row;
            };
            actions.followRows(first, count, newRow, inGrid);
            view.lines(GridAxis.ROW).scroller.follow(inGrid);
            host.surface().forgetScroll();
            rowsHaveMoved = true;
        }

        @Override
        public void rowsAppended(int count) {
            actions.selectionAsIs().dropRows(fields.firstRow() + count, CellIndex.MAX);
        }

        @Override
        public void rowReplaced(int row, boolean same) {
            int line = fields.firstRow() + row;
            if (row != Renumbering.GONE && !same) {
                actions.selectionAsIs().dropRows(line, line);
                if (actions.selectionAsIs().isAnchorRow(line)) {
                    actions.selectionAsIs().loseAnchor();
                }
                publishSelection();
            } else if (row != Renumbering.GONE && selected != null) {
                selected.replaced(row);
            }
            editor.followRecord();
        }

        @Override
        public void recordsExchanged() {
            selectedMayDiffer = true;
        }

        @Override
        public void rowsSettled() {
            if (rowsHaveMoved && !editor.isOpen()) {
                message.clear();
            }
            if (rowsHaveMoved || selectedMayDiffer) {
                rowsHaveMoved = false;
                selectedMayDiffer = false;
                if (selected != null) {
                    selected.refresh(true);
                }
            }
            editor.followRecord();
            view.refitLater();
            shownCount.refresh();
        }

        @Override
        public boolean existsElsewhere(Object record) {
            return fields.isBehindItems(record);
        }
    }
}
