package org.tkfx.samples.csv;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.State;
import org.tkfx.event.CellEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.samples.files.Dialogs;
import org.tkfx.samples.files.OpenFile;
import org.tkfx.samples.files.Prompts;
import org.tkfx.samples.files.TextFileException;
import org.tkfx.samples.files.TextFormat;

/** Ties the CSV editor's menus and status line to its grid and its file. */
public final class CsvController {
    @FXML
    private TixGrid grid;

    @FXML
    private CheckMenuItem header;

    @FXML
    private Label title;

    @FXML
    private ProgressBar progress;

    @FXML
    private Label format;

    private final Function<Node, Prompts> prompts;
    private Sheet sheet;
    private OpenFile file;
    /** The column that a double click has last sorted upwards, or -1. */
    private int sortedUp = -1;

    /** Creates a controller that asks its questions in dialogs. */
    public CsvController() {
        this(Dialogs::new);
    }

    CsvController(Function<Node, Prompts> prompts) {
        this.prompts = prompts;
    }

    @FXML
    void initialize() throws IOException, TextFileException {
        sheet = new Sheet(grid);
        file = new OpenFile(sheet, prompts.apply(grid));
        file.showIn(title, progress);
        ObservableValue<String> separator = sheet.separatorName();
        format.textProperty().bind(Bindings.concat(file.formatProperty().map(TextFormat::encoding), ", ", separator));
        grid.stateProperty().bind(file.loadingProperty().map(loading -> loading ? State.DISABLED : State.NORMAL));
        grid.topMarginProperty()
                .bind(Bindings.when(header.selectedProperty()).then(2).otherwise(1));
        try (InputStream example = requireNonNull(CsvController.class.getResourceAsStream("orders.csv"))) {
            sheet.show(CsvTable.parse(new String(example.readAllBytes(), StandardCharsets.UTF_8), share -> {}));
        }
    }

    @FXML
    void create() {
        file.create(() -> {
            header.setSelected(false);
            sheet.show(new CsvTable());
        });
    }

    @FXML
    void open() {
        file.open();
    }

    @FXML
    void save() {
        file.save();
    }

    @FXML
    void saveAs() {
        file.saveAs();
    }

    @FXML
    void export() {
        file.export(sheet::export);
    }

    @FXML
    void convertToUtf8() {
        file.convertToUtf8();
    }

    @FXML
    void sortUp() {
        grid.anchorGet().ifPresent(cell -> sheet.sort(cell.column(), false));
    }

    @FXML
    void sortDown() {
        grid.anchorGet().ifPresent(cell -> sheet.sort(cell.column(), true));
    }

    @FXML
    void insertRow() {
        grid.anchorGet().ifPresent(cell -> sheet.insertRow(cell.row()));
    }

    @FXML
    void removeRow() {
        grid.anchorGet().ifPresent(cell -> sheet.removeRow(cell.row()));
    }

    @FXML
    void sortByHeading(CellEvent event) {
        if (event.getRow() < grid.getTopMargin() && event.getColumn() > 0) {
            sheet.sort(event.getColumn(), sortedUp == event.getColumn());
            sortedUp = sortedUp == event.getColumn() ? -1 : event.getColumn();
        }
    }

    /** The rows' numbers and the columns' letters are no part of the file. */
    @FXML
    void protectLabels(EditNotifyEvent event) {
        if (event.getColumn() == 0 || event.getRow() == 0) {
            event.reject();
        }
    }
}
