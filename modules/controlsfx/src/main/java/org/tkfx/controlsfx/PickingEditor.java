package org.tkfx.controlsfx;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Puts a picker beside the entry, in which Tk's forms can still be typed, or nothing to unset the option. */
final class PickingEditor extends OptionEditor {
    private final TkFormEditor typed;
    private final HBox both;

    PickingEditor(OptionItem item, Node picker) {
        super(item);
        typed = new TkFormEditor(item);
        Region entry = (Region) typed.getEditor();
        entry.setAccessibleText(item.getName());
        entry.setPrefWidth(0);
        entry.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(entry, Priority.ALWAYS);
        picker.setDisable(!item.isEditable());
        both = new HBox(entry, picker);
        both.getStyleClass().add("picking-editor");
    }

    @Override
    public Node getEditor() {
        return both;
    }

    @Override
    void show() {
        typed.show();
    }
}
