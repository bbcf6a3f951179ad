package org.tkfx.window;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.value.ChangeListener;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The cursor of a node that is busy or within busy nodes. The latest holds, and its own returns at the end. */
final class BusyCursor {
    private final Node node;
    private final Map<Busy, Cursor> wanted = new LinkedHashMap<>();
    private final @Nullable Cursor own;
    private final @Nullable StyleOrigin origin;
    /** CSS may change the cursor. Binding it would spoil the styles that JavaFX caches for the node's like. */
    private final ChangeListener<Cursor> insist = (source, before, now) -> showLatest();

    private BusyCursor(Node node) {
        this.node = node;
        own = node.getCursor();
        origin = property().getStyleOrigin();
        node.cursorProperty().addListener(insist);
    }

    static void show(Node node, Busy busy, Cursor cursor) {
        if (!node.cursorProperty().isBound()) {
            BusyCursor held =
                    (BusyCursor) node.getProperties().computeIfAbsent(BusyCursor.class, key -> new BusyCursor(node));
            held.wanted.remove(busy);
            held.wanted.put(busy, cursor);
            held.showLatest();
        }
    }

    static void release(Node node, Busy busy) {
        if (node.getProperties().get(BusyCursor.class) instanceof BusyCursor held) {
            held.wanted.remove(busy);
            held.showLatest();
            if (held.wanted.isEmpty()) {
                held.restore();
            }
        }
    }

    private void showLatest() {
        if (!node.cursorProperty().isBound()) {
            wanted.values().stream().reduce((earlier, later) -> later).ifPresent(node::setCursor);
        }
    }

    private void restore() {
        node.getProperties().remove(BusyCursor.class);
        node.cursorProperty().removeListener(insist);
        if (!node.cursorProperty().isBound()) {
            property().applyStyle(origin, own);
        }
    }

    @SuppressWarnings("unchecked") // A node's cursor is the property behind -fx-cursor.
    private StyleableProperty<Cursor> property() {
        return (StyleableProperty<Cursor>) node.cursorProperty();
    }
}
