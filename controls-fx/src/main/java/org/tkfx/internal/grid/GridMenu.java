package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.input.EditMenu;
import org.tkfx.internal.input.Keyboard;

/** The items of a grid's context menu. One on a heading is about that column alone. */
final class GridMenu {
    private final GridHost host;
    private final Keyboard keys;
    private final GridValues values;
    private final GridView view;

    GridMenu(GridHost host, Keyboard keys, GridValues values, GridView view) {
        this.host = host;
        this.keys = keys;
        this.values = values;
        this.view = view;
    }

    List<MenuItem> items(ContextMenuEvent request) {
        List<MenuItem> ofColumn = new ArrayList<>();
        if (host.isSortable()) {
            Stream.of("sortAscending", "sortDescending").forEach(action -> ofColumn.add(EditMenu.item(keys, action)));
        }
        if (host.isReorderable() && !named().isEmpty()) {
            ofColumn.add(columnChooser());
        }
        boolean onHeading = !request.isKeyboardTrigger()
                && view.nearestLines(request.getX(), request.getY())
                        .filter(values.columns()::isHeading)
                        .isPresent();
        if (onHeading && !ofColumn.isEmpty()) {
            return ofColumn;
        }
        List<MenuItem> items = new ArrayList<>(EditMenu.usualItems(keys));
        if (host.isEditable()) {
            items.addAll(List.of(
                    new SeparatorMenuItem(), EditMenu.item(keys, "fillDown"), EditMenu.item(keys, "fillRight")));
        }
        if (!ofColumn.isEmpty()) {
            items.add(new SeparatorMenuItem());
            items.addAll(ofColumn);
        }
        return items;
    }

    private List<Column> named() {
        return values.columns().all().stream()
                .filter(column -> !column.text().isBlank())
                .toList();
    }

    /** The last column that shows cannot be hidden, since the menu would go with it. */
    private Menu columnChooser() {
        Menu menu = new Menu(Phrases.get("tkfx.menu.columns"));
        long showing = named().stream().filter(Column::isVisible).count();
        for (Column column : named()) {
            CheckMenuItem item = new CheckMenuItem(column.text());
            item.setMnemonicParsing(false);
            item.setSelected(column.isVisible());
            item.setDisable(column.isVisible() && showing == 1);
            item.setOnAction(event -> column.setVisible(item.isSelected()));
            menu.getItems().add(item);
        }
        return menu;
    }
}
