package org.tkfx.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.tkfx.control.TixGrid;

/** The grids under measurement, with columns of one width. Each but the sheet is filled row by row. */
final class Grids {
    private static final int COLUMN_WIDTH = 90;

    private Grids() {}

    static class Ours implements Subject.Stepping {
        final TixGrid grid = new TixGrid();

        Ours() {
            grid.sizeColumn("default", "-size", COLUMN_WIDTH - 4, "-pad0", 2, "-pad1", 2);
        }

        @Override
        public Node node() {
            return grid;
        }

        @Override
        public Runnable loading(int size) {
            String[][] cells = Content.cells(size, Content.GRID_COLUMNS);
            return () -> {
                for (int row = 0; row < size; row++) {
                    grid.setRow(1, row + 1, Arrays.asList(cells[row]));
                }
            };
        }

        @Override
        public void jump(int index) {
            grid.see(1, index + 1);
        }

        @Override
        public void placeCursor(int index) {
            grid.selectionClear();
            grid.anchorSet(1, index + 1);
            jump(index + 1);
        }

        @Override
        public int cursor() {
            return grid.anchorGet().orElseThrow().row() - 1;
        }
    }

    /** A long grid of six columns that the user can edit and undo in. It is filled cell by cell. */
    static final class Sheet extends Ours {
        private static final int COLUMNS = 6;

        Sheet() {
            grid.configure("-editable", true, "-selectmode", "extended", "-selectunit", "cell");
        }

        @Override
        public Runnable loading(int size) {
            String[][] cells = Content.cells(size, COLUMNS + 1);
            return () -> {
                for (int row = 0; row < size; row++) {
                    for (int column = 1; column <= COLUMNS; column++) {
                        grid.set(column, row + 1, cells[row][column]);
                    }
                }
            };
        }
    }

    static final class Table implements Subject.Scrolling {
        private final TableView<List<StringProperty>> table = new TableView<>();

        @Override
        public Node node() {
            return table;
        }

        @Override
        public Runnable loading(int size) {
            String[][] cells = Content.cells(size, Content.GRID_COLUMNS);
            return () -> {
                table.getColumns()
                        .setAll(IntStream.range(0, Content.GRID_COLUMNS)
                                .mapToObj(Table::column)
                                .toList());
                table.getItems()
                        .setAll(Stream.of(cells)
                                .map(row -> Stream.of(row)
                                        .<StringProperty>map(SimpleStringProperty::new)
                                        .toList())
                                .toList());
            };
        }

        @Override
        public void jump(int index) {
            table.scrollTo(index);
        }

        private static TableColumn<List<StringProperty>, String> column(int index) {
            TableColumn<List<StringProperty>, String> column = new TableColumn<>(Integer.toString(index));
            column.setPrefWidth(COLUMN_WIDTH);
            column.setCellValueFactory(cell -> cell.getValue().get(index));
            return column;
        }
    }

    static final class Spreadsheet implements Subject.Scrolling {
        private final SpreadsheetView view = new SpreadsheetView(new GridBase(0, 0));

        @Override
        public Node node() {
            return view;
        }

        @Override
        public Runnable loading(int size) {
            String[][] cells = Content.cells(size, Content.GRID_COLUMNS);
            return () -> {
                GridBase grid = new GridBase(size, Content.GRID_COLUMNS);
                grid.setRows(IntStream.range(0, size)
                        .mapToObj(row -> rowOf(row, cells[row]))
                        .toList());
                view.setGrid(grid);
                view.getColumns().forEach(column -> column.setPrefWidth(COLUMN_WIDTH));
            };
        }

        @Override
        public void jump(int index) {
            view.scrollToRow(index);
        }

        private static ObservableList<SpreadsheetCell> rowOf(int row, String[] texts) {
            return FXCollections.observableArrayList(IntStream.range(0, texts.length)
                    .mapToObj(column -> SpreadsheetCellType.STRING.createCell(row, column, 1, 1, texts[column]))
                    .toList());
        }
    }
}
