package org.tkfx.samples.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.samples.files.DecodedFile;
import org.tkfx.samples.files.FileContent;
import org.tkfx.samples.files.LineEnds;
import org.tkfx.samples.files.TextFileException;
import org.tkfx.samples.files.TextFormat;

/** A grid as the content of a CSV file. Its left margin holds the number that each row has in the file. */
final class Sheet implements FileContent {
    private static final String NEW_ROW = "new";
    /** More rows than this take a noticeable time to measure. */
    private static final int MOST_FITTED = 20_000;

    private static final int WIDEST_FITTED = 300;

    private final TixGrid grid;
    private final BooleanProperty modified = new SimpleBooleanProperty();
    private final ObjectProperty<CsvTable> table = new SimpleObjectProperty<>(new CsvTable());

    Sheet(TixGrid grid) {
        this.grid = grid;
        grid.sizeColumn(0, "-size", "auto", "-pad0", 6, "-pad1", 6);
        grid.addEventHandler(EditDoneEvent.EDIT_DONE, event -> modified.set(true));
    }

    ObservableValue<String> separatorName() {
        return table.map(shown -> Separators.nameOf(shown.separator()));
    }

    void show(CsvTable next) {
        grid.editCancel();
        grid.deleteRow(0, CellIndex.MAX);
        grid.deleteColumn(1, CellIndex.MAX);
        table.set(next);
        for (int row = 1; row <= next.size(); row++) {
            grid.set(0, row, Integer.toString(row));
            grid.setRow(1, row, next.values(row - 1));
        }
        if (next.size() <= MOST_FITTED) {
            IntStream.range(1, grid.index("end", "end").column()).forEach(this::fit);
        }
        grid.selectionClear();
        grid.anchorClear();
        grid.see(1, grid.getTopMargin());
    }

    void sort(int column, boolean decreasing) {
        grid.editApply();
        int last = grid.index("max", "max").row();
        if (last > grid.getTopMargin()) {
            grid.sort(
                    GridAxis.ROW,
                    grid.getTopMargin(),
                    last,
                    "-key",
                    column,
                    "-command",
                    new ValueOrder(),
                    "-order",
                    decreasing ? "decreasing" : "increasing");
            modified.set(true);
        }
    }

    void insertRow(int row) {
        grid.insertRows(row, 1);
        grid.set(0, row, NEW_ROW);
        modified.set(true);
    }

    void removeRow(int row) {
        grid.removeRows(row, 1);
        modified.set(true);
    }

    /** Writes the rows with every value that a spreadsheet would run as a formula guarded. */
    void export(Path file, TextFormat format) throws TextFileException {
        write(file, format, TixGrid::guardFormula);
    }

    @Override
    public Runnable read(DecodedFile file, DoubleConsumer progress) throws TextFileException {
        CsvTable parsed = CsvTable.parse(file.rawText(), progress);
        return () -> show(parsed);
    }

    @Override
    public void write(Path file, TextFormat format) throws TextFileException {
        write(file, format, UnaryOperator.identity());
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

    private void write(Path file, TextFormat format, UnaryOperator<String> filter) throws TextFileException {
        grid.editApply();
        CellIndex end = grid.index("end", "end");
        List<CsvTable.Row> rows = IntStream.range(1, end.row())
                .mapToObj(row -> rowAt(row, end.column(), filter))
                .toList();
        // The line ends are the table's own, since those inside quotes are part of a value.
        new TextFormat(format.encoding(), LineEnds.LF).write(file, table.get().print(rows));
    }

    private CsvTable.Row rowAt(int row, int columnEnd, UnaryOperator<String> filter) {
        int end = columnEnd;
        while (end > 1 && !grid.infoExists(end - 1, row)) {
            end--;
        }
        String number = grid.get(0, row);
        int origin = number.isEmpty() || number.equals(NEW_ROW) ? -1 : Integer.parseInt(number) - 1;
        return new CsvTable.Row(
                origin,
                IntStream.range(1, end)
                        .mapToObj(column -> filter.apply(grid.get(column, row)))
                        .toList());
    }

    private void fit(int column) {
        double usual = grid.infoBbox(column, 0).getWidth();
        grid.sizeColumn(column, "-size", "auto");
        grid.sizeColumn(
                column, "-size", Math.min(Math.max(grid.infoBbox(column, 0).getWidth(), usual / 2), WIDEST_FITTED));
    }
}
