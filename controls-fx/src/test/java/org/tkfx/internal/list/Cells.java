package org.tkfx.internal.list;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Fx;

/** Makes and finds the cells of a listbox under test. */
final class Cells {
    private Cells() {}

    /** Gives a listbox cells that run this code for each item that they show. */
    static <T> TkListbox<T> filled(TkListbox<T> list, BiConsumer<TkListCell<T>, T> update) {
        list.setCellFactory(listbox -> new TkListCell<>() {
            @Override
            protected void updateItem(T item, boolean empty) {
                super.updateItem(item, empty);
                if (empty) {
                    setText(null);
                } else {
                    update.accept(this, item);
                }
            }
        });
        return list;
    }

    /** Returns every cell that exists. */
    static List<TkListCell<?>> all(TkListbox<?> list) {
        Fx.layout();
        return list.lookupAll(".tk-list-cell").stream()
                .<TkListCell<?>>map(node -> (TkListCell<?>) node)
                .toList();
    }

    /** Returns the cells in view, from the top. */
    static List<TkListCell<?>> shown(TkListbox<?> list) {
        return all(list).stream()
                .filter(Node::isVisible)
                .sorted(Comparator.comparingDouble(Node::getLayoutY))
                .toList();
    }

    static TkListCell<?> at(TkListbox<?> list, int index) {
        return shown(list).stream()
                .filter(cell -> cell.getIndex() == index)
                .findFirst()
                .orElseThrow();
    }
}
