package org.tkfx.window;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.window.WindowSystem;
import org.tkfx.internal.window.WindowSystems;

/** Keeps the keys and the mouse from a node and all within it, and shows a cursor meanwhile. */
final class Busy {
    private final Node node;
    private final Set<Node> showingCursor = new HashSet<>();
    private final @Nullable Node focusOwner;
    private final @Nullable Scene scene;
    private final EventHandler<InputEvent> block = this::block;

    private Busy(Node node) {
        this.node = node;
        scene = node.getScene();
        focusOwner = scene == null ? null : scene.getFocusOwner();
    }

    static void hold(Node node, Cursor cursor, boolean recurse) {
        if (!isHeld(node)) {
            Busy busy = new Busy(node);
            node.getProperties().put(Busy.class, busy);
            node.addEventFilter(InputEvent.ANY, busy.block);
        }
        Busy busy = (Busy) requireNonNull(node.getProperties().get(Busy.class));
        // The others inherit their cursor.
        Stream<Node> shown = Nodes.subtree(node).filter(each -> each.equals(node) || each.getCursor() != null);
        (recurse ? shown : Stream.of(node)).forEach(each -> busy.show(each, cursor));
    }

    static boolean isHeld(Node node) {
        return node.getProperties().containsKey(Busy.class);
    }

    static void release(Node node) {
        if (node.getProperties().remove(Busy.class) instanceof Busy busy) {
            busy.restore();
        }
    }

    private void show(Node target, Cursor cursor) {
        showingCursor.add(target);
        BusyCursor.show(target, this, cursor);
    }

    private void restore() {
        node.removeEventFilter(InputEvent.ANY, block);
        showingCursor.forEach(target -> BusyCursor.release(target, this));
        if (focusOwner != null && Objects.equals(focusOwner.getScene(), scene)) {
            focusOwner.requestFocus();
        }
    }

    private void block(InputEvent event) {
        EventType<?> type = event.getEventType();
        // Without the notice that the pointer has left, a control would stay armed.
        if (!type.equals(MouseEvent.MOUSE_EXITED_TARGET) && !type.equals(MouseEvent.MOUSE_EXITED)) {
            event.consume();
        }
        if (type.equals(MouseEvent.MOUSE_PRESSED) || type.equals(KeyEvent.KEY_PRESSED)) {
            WindowSystems.find().ifPresent(WindowSystem::bell);
        }
    }
}
