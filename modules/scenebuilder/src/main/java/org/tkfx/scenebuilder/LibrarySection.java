package org.tkfx.scenebuilder;

import java.util.ArrayList;
import java.util.List;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.tkfx.scenebuilder.Catalog.Item;

/** Moves the widgets from the library's Custom section to one of their own. */
final class LibrarySection {
    private static final String TITLE = "TkFX";

    private LibrarySection() {}

    /** Does nothing until a scan has put widgets under Custom. Those that the user did not import stay out. */
    static void fill(Foreign library) {
        Foreign items = library.call("getItems");
        List<Object> plain = new ArrayList<>();
        List<Item> offered = new ArrayList<>();
        for (Foreign item : items.elements()) {
            for (Class<? extends Node> type : Catalog.WIDGETS) {
                if (isPlain(item, type)) {
                    plain.add(item.as());
                    offered.add(new Item(type, ""));
                }
            }
        }
        if (plain.isEmpty()) {
            return;
        }
        offered.addAll(Catalog.READY_MADE);
        Foreign itemType = Foreign.type("kit.library.LibraryItem");
        List<Object> all = new ArrayList<>(items.<ObservableList<Object>>as());
        all.removeAll(plain);
        offered.forEach(item -> all.add(itemType.create(item.name(), TITLE, item.fxml(), item.icon(), library)
                .as()));
        items.<ObservableList<Object>>as().setAll(all);
    }

    private static boolean isPlain(Foreign item, Class<?> type) {
        return type.getSimpleName().equals(item.call("getName").object())
                && !TITLE.equals(item.call("getSection").object())
                && item.call("getFxmlText").<String>as().contains(type.getName());
    }
}
