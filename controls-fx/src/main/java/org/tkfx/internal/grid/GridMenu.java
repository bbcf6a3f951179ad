package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.tkfx.core.value.CellIndex;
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
    private final GridSorting sorting;

    GridMenu(GridHost host, Keyboard keys, GridValues values, GridView view, GridSorting sorting) {
        this.host = host;
        this.keys = keys;
        this.values = values;
        this.view = view;
        this.sorting = sorting;
    }

    List<MenuItem> items(ContextMenuEvent request) {
        Optional<CellIndex> heading = view.nearestLines(request.getX(), request.getY())
                .filter(cell -> !request.isKeyboardTrigger() && values.columns().isHeading(cell));
        List<MenuItem> ofColumn = new ArrayList<>();
        if (host.isSortable()) {
            ofColumn.addAll(List.of(sortItem(heading, false), sortItem(heading, true)));
        }
        if (host.isReorderable() && !named().isEmpty()) {
            ofColumn.add(columnChooser());
        }
        if (heading.isPresent() && !ofColumn.isEmpty()) {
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

    /** The action is for the cursor's column, which a click on a heading does not move. */
    private MenuItem sortItem(Optional<CellIndex> heading, boolean descending) {
        MenuItem item = EditMenu.item(keys, descending ? "sortDescending" : "sortAscending");
        heading.map(CellIndex::column).ifPresent(column -> {
            item.setDisable(!sorting.allows(column));
            item.setOnAction(event -> sorting.choose(column, descending));
        });
        return item;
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
