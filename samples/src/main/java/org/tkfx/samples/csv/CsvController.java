package org.tkfx.samples.csv;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.SortKey;
import org.tkfx.core.value.State;
import org.tkfx.event.CellEvent;
import org.tkfx.samples.files.Background;
import org.tkfx.samples.files.Dialogs;
import org.tkfx.samples.files.OpenFile;
import org.tkfx.samples.files.Prompts;
import org.tkfx.samples.files.TextFileException;
import org.tkfx.samples.files.TextFormat;

/** Ties the CSV editor's menus, search bar and status line to its grid and its file. */
public final class CsvController {
    @FXML
    private TixGrid grid;

    @FXML
    private CheckMenuItem header;

    @FXML
    private TkEntry find;

    @FXML
    private TkEntry filter;

    @FXML
    private Label notice;

    @FXML
    private Label title;

    @FXML
    private Label activity;

    @FXML
    private ProgressBar progress;

    @FXML
    private Label hint;

    @FXML
    private Label count;

    @FXML
    private Label format;

    private final Function<Node, Prompts> prompts;
    private final Background background;
    private Sheet sheet;
    private OpenFile file;
    /** Creates a controller that asks its questions in dialogs. */
    public CsvController() {
        this(Dialogs::new);
    }

    CsvController(Function<Node, Prompts> prompts) {
        this(prompts, new Background());
    }

    CsvController(Function<Node, Prompts> prompts, Background background) {
        this.prompts = prompts;
        this.background = background;
    }

    @FXML
    void initialize() throws IOException, TextFileException {
        sheet = new Sheet(grid, background);
        file = new OpenFile(sheet, prompts.apply(grid), background);
        file.takeDropsOn(grid);
        connectStatusLine();
        grid.stateProperty().bind(file.loadingProperty().map(loading -> loading ? State.DISABLED : State.NORMAL));
        header.selectedProperty().subscribe(sheet::setHeader);
        connectSearchBar();
        try (InputStream example = requireNonNull(CsvController.class.getResourceAsStream("orders.csv"))) {
            sheet.show(CsvTable.parse(new String(example.readAllBytes(), StandardCharsets.UTF_8), share -> {}));
        }
        file.startAs("orders.csv");
        grid.selectionSet(2, 3, 5, 6);
        grid.anchorSet(2, 3);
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
        file.export(sheet::guardedSnapshot);
    }

    @FXML
    void convertToUtf8() {
        file.convertToUtf8();
    }

    @FXML
    void sortUp() {
        cursor().ifPresent(cell -> sheet.sort(cell.column(), false));
    }

    @FXML
    void sortDown() {
        cursor().ifPresent(cell -> sheet.sort(cell.column(), true));
    }

    @FXML
    void insertRow() {
        cursor().ifPresent(sheet::insertRow);
    }

    @FXML
    void removeRow() {
        cursor().ifPresent(sheet::removeRow);
    }

    /** A sort changes the file and cannot be undone, so it takes more than the single click of a sortable grid. */
    @FXML
    void sortByHeading(CellEvent event) {
        if (event.getRow() < grid.getTopMargin() && event.getColumn() > 0) {
            sheet.sort(event.getColumn(), grid.getSortOrder().contains(new SortKey(event.getColumn(), false)));
        }
    }

    @FXML
    void startFind() {
        enter(find);
    }

    @FXML
    void findNext() {
        sheet.find(find.getText(), 1);
    }

    @FXML
    void findPrevious() {
        sheet.find(find.getText(), -1);
    }

    @FXML
    void startFilter() {
        enter(filter);
    }

    @FXML
    void showAll() {
        filter.setText("");
    }

    @FXML
    void backToGrid() {
        grid.requestFocus();
    }

    private void connectStatusLine() {
        file.showIn(title, progress);
        activity.textProperty().bind(background.titleProperty());
        // The hint gives way when there is more to say.
        hint.visibleProperty()
                .bind(progress.visibleProperty()
                        .not()
                        .and(sheet.filterProperty().isEmpty()));
        hint.managedProperty().bind(hint.visibleProperty());
        count.textProperty().bind(sheet.countProperty());
        ObservableValue<String> separator = sheet.separatorName();
        format.textProperty().bind(Bindings.concat(file.formatProperty().map(TextFormat::encoding), ", ", separator));
    }

    private void connectSearchBar() {
        notice.textProperty().bind(sheet.noticeProperty());
        find.textProperty().subscribe(text -> sheet.noticeProperty().set(""));
        filter.textProperty().bindBidirectional(sheet.filterProperty());
        bind(find, "Shift-Return", "findPrevious", this::findPrevious);
        bind(find, "Escape", "backToGrid", this::backToGrid);
        bind(filter, "Escape", "showAll", () -> {
            showAll();
            backToGrid();
        });
    }

    /** Returns the cursor's cell, unless that is one of the rows' numbers or the columns' letters. */
    private Optional<CellIndex> cursor() {
        return grid.anchorGet().filter(cell -> cell.column() > 0 && cell.row() > 0);
    }

    private static void bind(TkEntry entry, String key, String action, Runnable code) {
        entry.keyBindings().define(action, code);
        entry.keyBindings().bind(key, action);
    }

    private static void enter(TkEntry entry) {
        entry.requestFocus();
        entry.selectAll();
    }
}
