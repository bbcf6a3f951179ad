package org.tkfx.platform;

import static javafx.scene.AccessibleAttribute.CELL_AT_ROW_COLUMN;
import static javafx.scene.AccessibleAttribute.ITEM_AT_INDEX;
import static javafx.scene.AccessibleAttribute.SELECTED_ITEMS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import org.tkfx.control.ItemView;
import org.tkfx.control.TixGrid;

/** Asks and acts in the order in which JavaFX's bridges to Windows and macOS do. */
final class Reader {
    private Reader() {}

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T ask(Node node, AccessibleAttribute attribute, Object... parameters) {
        return (T) node.queryAccessibleAttribute(attribute, parameters);
    }

    /** Returns the node for a row's item, as {@link Filled} counts rows. */
    static Node item(ItemView view, int row) {
        return view instanceof TixGrid ? ask(view, CELL_AT_ROW_COLUMN, row + 1, 1) : ask(view, ITEM_AT_INDEX, row);
    }

    static void select(ItemView view, int row) {
        view.executeAccessibleAction(
                AccessibleAction.SET_SELECTED_ITEMS, FXCollections.observableArrayList(item(view, row)));
    }

    static void addToSelection(ItemView view, int row) {
        amend(view, row, List::add);
    }

    static void removeFromSelection(ItemView view, int row) {
        amend(view, row, List::remove);
    }

    /** Returns a text's lines as a reader finds them: by the number at an offset, and then by the next numbers. */
    static List<String> linesFrom(Node text, int offset, int count) {
        String all = ask(text, AccessibleAttribute.TEXT);
        int first = ask(text, AccessibleAttribute.LINE_FOR_OFFSET, offset);
        List<String> lines = new ArrayList<>();
        for (int line = first; lines.size() < Math.abs(count); line += Integer.signum(count)) {
            Integer start = ask(text, AccessibleAttribute.LINE_START, line);
            if (start == null) {
                break;
            }
            lines.add(all.substring(start, ask(text, AccessibleAttribute.LINE_END, line)));
        }
        return lines;
    }

    private static void amend(ItemView view, int row, BiConsumer<List<Node>, Node> change) {
        Node item = item(view, row);
        ObservableList<Node> items = FXCollections.observableArrayList(Reader.<List<Node>>ask(view, SELECTED_ITEMS));
        change.accept(items, item);
        view.executeAccessibleAction(AccessibleAction.SET_SELECTED_ITEMS, items);
    }
}
