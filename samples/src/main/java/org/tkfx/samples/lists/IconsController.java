package org.tkfx.samples.lists;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.stage.DirectoryChooser;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TList;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.event.ItemEvent;

/** Browses real folders. All that it can change is a name. */
public final class IconsController {
    private final ObservableList<FolderItem> items = FXCollections.observableArrayList();
    private Path current = Path.of("").toAbsolutePath();
    private boolean hasRead;

    // A service that is restarted drops the result of its earlier task, however late that comes.
    private final Service<List<FolderItem>> reader = new Service<>() {
        @Override
        protected Task<List<FolderItem>> createTask() {
            Path wanted = current;
            return new Task<>() {
                @Override
                protected List<FolderItem> call() throws IOException {
                    return FolderItem.allIn(wanted);
                }
            };
        }
    };

    @FXML
    private TList files;

    @FXML
    private ItemStyle icon;

    @FXML
    private Image folder;

    @FXML
    private Image picture;

    @FXML
    private Image page;

    @FXML
    private Button up;

    @FXML
    private Label title;

    @FXML
    private CheckBox columns;

    @FXML
    private Label status;

    @FXML
    void initialize() {
        files.setItems(items, item -> new DisplayItem(item.name(), imageOf(item), icon));
        files.setTooltipFactory(entry -> ((FolderItem) requireNonNull(entry.getData())).details());
        files.keyBindings().define("goUp", this::goUp);
        files.keyBindings().bind("BackSpace", "goUp");
        status.textProperty()
                .bind(Bindings.format(
                        "%,d of %,d selected",
                        Bindings.size(files.getSelectionModel().getSelectedIndices()), Bindings.size(items)));
        reader.setOnSucceeded(event -> {
            items.setAll(reader.getValue());
            files.setPlaceholderText("This folder is empty");
            if (!hasRead && !items.isEmpty()) {
                files.selectionSet(0);
            }
            hasRead = true;
        });
        reader.setOnFailed(event ->
                files.setPlaceholderText("Cannot read this folder\n" + FolderItem.reasonOf(reader.getException())));
        browse(current);
    }

    /** Shows a folder, as soon as it has been read. */
    void browse(Path path) {
        current = path;
        title.setText(requireNonNullElse(path.getFileName(), path).toString());
        title.setTooltip(new Tooltip(path.toString()));
        up.setDisable(path.getParent() == null);
        items.clear();
        files.setPlaceholderText("Reading…");
        files.requestFocus();
        reader.restart();
    }

    @FXML
    void open(ItemEvent event) {
        FolderItem item = items.get(event.getIndex());
        if (item.isFolder()) {
            browse(item.path());
        }
    }

    @FXML
    void goUp() {
        Path parent = current.getParent();
        if (parent != null) {
            browse(parent);
        }
    }

    @FXML
    void choose() {
        File chosen = new DirectoryChooser().showDialog(files.getScene().getWindow());
        if (chosen != null) {
            browse(chosen.toPath());
        }
    }

    /** Renames while validating, so that a failure keeps the editor open. */
    @FXML
    void rename(CellValidateEvent event) {
        try {
            items.get(event.getRow()).renameTo(event.getNewText());
        } catch (IOException e) {
            event.reject(FolderItem.reasonOf(e));
        }
    }

    @FXML
    void arrange() {
        if (columns.isSelected()) {
            files.configure("-orient", "vertical", "-fixedcellwidth", 220, "-fixedcellheight", 60);
            icon.configure("-textanchor", "e", "-anchor", "w", "-justify", "left");
        } else {
            files.configure("-orient", "horizontal", "-fixedcellwidth", 108, "-fixedcellheight", 102);
            icon.configure("-textanchor", "s", "-anchor", "n", "-justify", "center");
        }
    }

    private Image imageOf(FolderItem item) {
        return item.isFolder() ? folder : item.isPicture() ? picture : page;
    }
}
