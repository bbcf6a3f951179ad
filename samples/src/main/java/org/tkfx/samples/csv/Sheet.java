package org.tkfx.samples.csv;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.SortKey;
import org.tkfx.samples.files.Background;
import org.tkfx.samples.files.DecodedFile;
import org.tkfx.samples.files.FileContent;
import org.tkfx.samples.files.LineEnds;
import org.tkfx.samples.files.Snapshot;
import org.tkfx.samples.files.TextFileException;
import org.tkfx.samples.files.TextFormat;

/** A CSV file in a grid, and the commands on it. Rows and columns are named as in the grid. */
final class Sheet implements FileContent {
    private final TixGrid grid;
    private final SheetView view;
    private final Finder finder;
    private final Errand sorting;
    private final Errand filtering;
    private final BooleanProperty modified = new SimpleBooleanProperty();
    private final ObjectProperty<CsvTable> table = new SimpleObjectProperty<>(new CsvTable());
    private final StringProperty filter = new SimpleStringProperty("");
    private final StringProperty notice = new SimpleStringProperty("");
    private List<SortKey> latestKeys = List.of();

    /** Counts the changes to what is saved. */
    private long revision;

    Sheet(TixGrid grid) {
        this(grid, new Background());
    }

    Sheet(TixGrid grid, Background background) {
        this.grid = grid;
        view = new SheetView(grid, this::revise);
        finder = new Finder(grid, view, background, notice::set);
        sorting = new Errand("Sorting", background, notice::set);
        filtering = new Errand("Filtering", background, notice::set);
        grid.setOnSort(event -> sort(event.getKeys()));
        filter.addListener((property, before, text) -> filter(text));
    }

    ObservableValue<String> separatorName() {
        return table.map(shown -> Separators.nameOf(shown.separator()));
    }

    ObservableValue<String> countProperty() {
        return view.countProperty();
    }

    /** What the user should know of the last find, sort or filter. */
    StringProperty noticeProperty() {
        return notice;
    }

    /** The text that a row must contain to be shown. */
    StringProperty filterProperty() {
        return filter;
    }

    void show(CsvTable next) {
        prepare(next).run();
    }

    void setHeader(boolean present) {
        grid.editApply();
        grid.setTopMargin(present ? 2 : 1);
    }

    void sort(int column, boolean descending) {
        grid.sortBy(new SortKey(column, descending));
    }

    /** Sorts all rows below the header, hidden ones too, by the first key and then by the others. */
    private void sort(List<SortKey> keys) {
        grid.editApply();
        // A sort that is cut short still settles the ties, as if it had ended first.
        Stream<SortKey> overtaken = (sorting.isRunning() ? latestKeys : List.<SortKey>of())
                .stream().filter(old -> keys.stream().noneMatch(key -> key.column() == old.column()));
        List<SortKey> allKeys = Stream.concat(keys.stream(), overtaken).toList();
        latestKeys = allKeys;
        if (!allKeys.isEmpty() && view.rows().bodyCount() > 1) {
            sorting.run(view.rows(), () -> planSort(allKeys));
        }
    }

    /** Looks forwards from the cursor with a step of 1, and backwards with -1. */
    void find(String text, int step) {
        finder.find(text, step);
    }

    /** Puts a blank row above a cell. */
    void insertRow(CellIndex cell) {
        grid.editApply();
        view.rearrange(() -> view.rows().insert(cell.row() - 1));
        view.select(cell.column(), cell.row() + 1);
        revise();
    }

    /** Removes the row of a cell. */
    void removeRow(CellIndex cell) {
        grid.editApply();
        if (view.rows().isInFile(cell.row() - 1)) {
            view.rearrange(() -> view.rows().remove(cell.row() - 1));
            view.select(cell.column(), cell.row());
            revise();
        }
    }

    /** Returns the rows with every value that a spreadsheet would run as a formula guarded. */
    Snapshot guardedSnapshot() {
        return snapshot(row -> row.map(TixGrid::guardFormula));
    }

    @Override
    public Runnable read(DecodedFile file, DoubleConsumer progress) throws TextFileException {
        return prepare(CsvTable.parse(file.rawText(), progress));
    }

    @Override
    public Snapshot snapshot() {
        return snapshot(UnaryOperator.identity());
    }

    /** An edit that is under way counts as unsaved work. */
    @Override
    public ObservableBooleanValue modifiedProperty() {
        return modified.or(grid.editingCellProperty().isNotNull());
    }

    @Override
    public void setModified(boolean value) {
        modified.set(value);
    }

    /** Does the work that any thread can, and returns the step that shows a table. */
    private Runnable prepare(CsvTable next) {
        Rows rows = new Rows(next);
        ColumnWidths widths = new ColumnWidths(next);
        return () -> {
            sorting.cancel();
            grid.sortBy();
            finder.cancel();
            table.set(next);
            view.show(rows, widths);
            filter.set("");
            notice.set("");
        };
    }

    private void revise() {
        revision++;
        modified.set(true);
    }

    private Errand.Pass planSort(List<SortKey> keys) {
        List<Row> body = view.rows().bodySnapshot();
        return progress -> {
            int[] sorted = RowOrder.sorted(body, keys, progress).stream()
                    .mapToInt(Row::id)
                    .toArray();
            return () -> {
                view.rearrange(() -> view.rows().reorder(sorted));
                revise();
            };
        };
    }

    private void filter(String text) {
        grid.editApply();
        if (text.isEmpty()) {
            filtering.cancel();
            refilter(view.rows()::showAll);
        } else {
            filtering.run(view.rows(), () -> planFilter(text));
        }
    }

    private Errand.Pass planFilter(String text) {
        List<Row> all = view.rows().snapshot();
        return progress -> {
            BitSet misses = new Search(text).misses(all, progress);
            return () -> hide(misses);
        };
    }

    private void hide(BitSet ids) {
        CellIndex edited = grid.getEditingCell();
        if (edited != null) {
            // Hiding its row would cancel the edit.
            ids.clear(view.rows().idAt(edited.row() - 1));
        }
        refilter(() -> view.rows().hide(ids));
    }

    private void refilter(Runnable change) {
        view.rearrange(change);
        view.revealCursor();
    }

    private Snapshot snapshot(UnaryOperator<Row> asWritten) {
        grid.editApply();
        CsvTable form = table.get();
        List<Row> rows = view.rows().snapshot();
        boolean large = view.rows().isLarge();
        long taken = revision;
        return new Snapshot() {
            @Override
            public void write(Path file, TextFormat format, DoubleConsumer progress) throws TextFileException {
                String text = form.print(rows.stream().map(asWritten).toList(), progress);
                // The line ends are the table's own, since those inside quotes are part of a value.
                new TextFormat(format.encoding(), LineEnds.LF).write(file, text);
            }

            @Override
            public boolean isLarge() {
                return large;
            }

            @Override
            public boolean isCurrent() {
                return revision == taken;
            }
        };
    }
}
