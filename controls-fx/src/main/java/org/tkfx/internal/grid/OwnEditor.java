package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;

/** Shows the program's node in the entry's place. The entry is hidden, and carries the text. */
final class OwnEditor implements EditorHelp {
    private final Session session;
    private final Control entry;
    private final StringProperty text;
    private final Node node;
    private final StackPane holder = new StackPane();
    private final InvalidationListener placer = changed -> place();
    private boolean closed;
    private boolean inKey;

    /** Has the factory make its node, which may throw. */
    OwnEditor(Session session, Control entry, String start, Callback<StringProperty, Node> factory) {
        this.session = session;
        this.entry = entry;
        text = new SimpleStringProperty(start);
        node = requireNonNull(factory.call(text), "the editorFactory's node");
        holder.getChildren().add(node);
        holder.getStyleClass().add("own-editor");
        holder.setManaged(false);
        holder.setEventDispatcher(this::dispatch);
        text.addListener((property, before, now) -> {
            if (!closed) {
                session.load(requireNonNullElse(now, ""));
            }
        });
        entry.boundsInParentProperty().addListener(placer);
        entry.parentProperty().addListener(placer);
        place();
    }

    /** Returns the text as the node has it. */
    String text() {
        return requireNonNullElse(text.get(), "");
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void close() {
        closed = true;
        entry.boundsInParentProperty().removeListener(placer);
        entry.parentProperty().removeListener(placer);
        if (holder.getParent() instanceof Pane viewport) {
            viewport.getChildren().remove(holder);
        }
        holder.getChildren().clear();
    }

    /** The node has its turn first, since Enter may be what makes it give its value. */
    private @Nullable Event dispatch(Event event, EventDispatchChain tail) {
        KeyEvent key = event instanceof KeyEvent given && event.getEventType() == KeyEvent.KEY_PRESSED ? given : null;
        boolean leaves = key != null && (key.getCode() == KeyCode.ESCAPE || key.getCode() == KeyCode.TAB);
        if (leaves && session.leaveBy(requireNonNull(key))) {
            return null;
        }
        boolean outer = inKey;
        inKey |= key != null;
        Event rest = tail.dispatchEvent(event);
        inKey = outer;
        if (!closed && key != null && key.getCode() == KeyCode.ENTER && session.leaveBy(key)) {
            return null;
        }
        if (!closed && !inKey && event.getEventType() == ActionEvent.ACTION) {
            session.apply();
        }
        return rest;
    }

    private void place() {
        if (entry.getParent() instanceof Pane viewport && !viewport.equals(holder.getParent())) {
            viewport.getChildren().add(holder);
            holder.applyCss();
        }
        Bounds box = entry.getBoundsInParent();
        double height = Math.max(entry.getHeight(), holder.minHeight(-1));
        holder.resizeRelocate(
                entry.getLayoutX(),
                box.getCenterY() - height / 2,
                Math.max(entry.getWidth(), holder.minWidth(-1)),
                height);
    }
}
