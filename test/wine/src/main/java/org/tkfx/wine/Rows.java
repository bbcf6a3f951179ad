package org.tkfx.wine;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.tkfx.control.GridColumn;
import org.tkfx.control.HListbox;
import org.tkfx.control.ListBase;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkListbox;

/** The same rows in each list and grid, TkFX's and JavaFX's. A grid's cells read a0, b0, c0, a1 and so on. */
final class Rows {
    static final List<String> COLUMNS = List.of("a", "b", "c");
    static final List<String> TEXTS =
            IntStream.range(0, 100).mapToObj(row -> "row " + row).toList();

    private Rows() {}

    static ListBase<?> list(String kind) {
        ListBase<?> list =
                switch (kind) {
                    case "TkListbox" -> {
                        TkListbox<String> listbox = new TkListbox<>();
                        listbox.getItems().setAll(TEXTS);
                        yield listbox;
                    }
                    case "HListbox" -> {
                        HListbox listbox = new HListbox();
                        listbox.getTexts().setAll(TEXTS);
                        yield listbox;
                    }
                    case "TList" -> {
                        // So narrow that each entry has a row of its own.
                        TList tiles = new TList();
                        tiles.configure("-orient", "horizontal");
                        tiles.setPrefSize(70, 300);
                        tiles.getTexts().setAll(TEXTS);
                        yield tiles;
                    }
                    default -> throw new IllegalArgumentException(kind);
                };
        list.configure("-selectmode", "extended");
        return list;
    }

    static ListView<String> listView() {
        ListView<String> view = new ListView<>(FXCollections.observableArrayList(TEXTS));
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        return view;
    }

    /** Returns a grid or a table with a row of headings, and the cursor on the first cell below them. */
    static TixGrid grid(String kind) {
        TixGrid grid =
                switch (kind) {
                    case "TixGrid" -> sheet();
                    case "TixTable" -> table();
                    default -> throw new IllegalArgumentException(kind);
                };
        grid.anchorSet(0, 1);
        grid.selectionSet(0, 1);
        return grid;
    }

    static TableView<Integer> tableView() {
        TableView<Integer> view = new TableView<>();
        for (String name : COLUMNS) {
            TableColumn<Integer, String> column = new TableColumn<>(name);
            column.setCellValueFactory(cell -> new SimpleStringProperty(name + cell.getValue()));
            view.getColumns().add(column);
        }
        IntStream.range(0, TEXTS.size()).forEach(view.getItems()::add);
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        view.getSelectionModel().setCellSelectionEnabled(true);
        view.getSelectionModel().select(0, view.getColumns().get(0));
        return view;
    }

    private static TixGrid sheet() {
        TixGrid grid = new TixGrid();
        grid.configure("-selectmode", "extended", "-selectunit", "cell", "-leftmargin", 0);
        for (int row = 0; row < TEXTS.size(); row++) {
            grid.setRow(0, row + 1, cellsOf(row));
        }
        return grid;
    }

    private static TixTable<String[]> table() {
        TixTable<String[]> table = new TixTable<>();
        for (String name : COLUMNS) {
            int field = COLUMNS.indexOf(name);
            GridColumn<String[], String> column = new GridColumn<>(name, String.class, record -> record[field]);
            column.setSetter((record, value) -> record[field] = value);
            table.getColumns().add(column);
        }
        for (int row = 0; row < TEXTS.size(); row++) {
            table.getItems().add(cellsOf(row).toArray(String[]::new));
        }
        return table;
    }

    private static List<String> cellsOf(int row) {
        return COLUMNS.stream().map(name -> name + row).toList();
    }
}
