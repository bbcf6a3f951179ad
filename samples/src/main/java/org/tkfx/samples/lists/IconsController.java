package org.tkfx.samples.lists;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.fxml.FXML;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TList;
import org.tkfx.event.ItemEvent;

/** An icon view whose files can be dragged into its folders. The list says from where and to where. */
public final class IconsController {
    @FXML
    private TList files;

    @FXML
    private ItemStyle icon;

    @FXML
    private Image folder;

    @FXML
    private CheckBox columns;

    @FXML
    private Label status;

    @FXML
    void arrange() {
        if (columns.isSelected()) {
            files.setOrient(Orientation.VERTICAL);
            icon.configure("-textanchor", "e", "-anchor", "w", "-justify", "left");
        } else {
            files.setOrient(Orientation.HORIZONTAL);
            icon.configure("-textanchor", "s", "-anchor", "n", "-justify", "center");
        }
    }

    @FXML
    void open(ItemEvent event) {
        status.setText("Opened " + files.getItems().get(event.getIndex()));
    }

    @FXML
    void pickUp() {
        itemAt(files.infoDragsite())
                .filter(file -> !isFolder(file))
                .ifPresent(file -> files.startDragAndDrop(TransferMode.MOVE)
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, file.getText())));
    }

    @FXML
    void offer(DragEvent event) {
        if (files.infoDragsite().isPresent()
                && itemAt(files.infoDropsite()).filter(this::isFolder).isPresent()) {
            event.acceptTransferModes(TransferMode.MOVE);
        }
    }

    @FXML
    void drop(DragEvent event) {
        DisplayItem file = itemAt(files.infoDragsite()).orElseThrow();
        status.setText("Moved " + file + " into " + itemAt(files.infoDropsite()).orElseThrow());
        files.getItems().remove(file);
        event.setDropCompleted(true);
    }

    private Optional<DisplayItem> itemAt(OptionalInt site) {
        return site.stream().mapToObj(files.getItems()::get).findFirst();
    }

    private boolean isFolder(DisplayItem item) {
        return folder.equals(item.getImage());
    }
}
