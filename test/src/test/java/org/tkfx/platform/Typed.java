package org.tkfx.platform;

import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Control;
import org.tkfx.control.EntryBase;
import org.tkfx.control.EntryField;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;

/** Each place that takes text, empty and with the keys. */
public enum Typed {
    ENTRY,
    ENTRY_FIELD,
    TEXT,
    GRID,
    GRID_AFTER_F2,
    TABLE,
    LIST_EDITOR;

    /** A record of the table. */
    public record Name(String name) {}

    /** A control that is shown, and how to read what it has stored. */
    record Place(Control control, Supplier<String> stored) {}

    /** Shows the control above another node. */
    Place showAbove(Node other) {
        Place place = create();
        Fx.show(place.control(), other);
        place.control().requestFocus();
        if (this == GRID_AFTER_F2 || this == LIST_EDITOR) {
            Keys.press(place.control(), "F2");
            Fx.layout();
        }
        return place;
    }

    private Place create() {
        return switch (this) {
            case ENTRY, ENTRY_FIELD -> {
                EntryBase entry = this == ENTRY ? new TkEntry() : new EntryField();
                yield new Place(entry, () -> String.valueOf(entry.getValue()));
            }
            case TEXT -> {
                TkText text = new TkText();
                yield new Place(text, text::getText);
            }
            case GRID, GRID_AFTER_F2 -> {
                TixGrid grid = new TixGrid();
                grid.setEditable(true);
                grid.anchorSet(1, 1);
                yield new Place(grid, () -> grid.get(1, 1));
            }
            case TABLE -> {
                TixTable<Name> table = new TixTable<>();
                GridColumn<Name, Object> column = new GridColumn<>("Name");
                column.configure("-property", "name", "-editable", true);
                table.getColumns().add(column);
                table.getItems().add(new Name(""));
                table.setEditable(true);
                table.anchorSet(0, 1);
                yield new Place(table, () -> table.getItems().get(0).name());
            }
            case LIST_EDITOR -> {
                TkListbox<String> list = new TkListbox<>(FXCollections.observableArrayList(""));
                list.setEditable(true);
                yield new Place(list, () -> list.getItems().get(0));
            }
        };
    }
}
