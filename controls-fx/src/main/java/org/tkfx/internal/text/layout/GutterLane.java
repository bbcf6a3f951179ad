package org.tkfx.internal.text.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.font.FontMetrics;

/** The program's nodes beside the lines in view. Those that leave the view are offered to the factory again. */
public final class GutterLane {
    private final Group layer = new Group();
    private final Deque<Node> spare = new ArrayDeque<>();
    private Map<Integer, Node> shown = new HashMap<>();
    private @Nullable Factory factory;
    private double widest;

    /** Gives the node for a line, or null for none. It may use the one that it is offered. */
    public interface Factory {
        /** Returns the node for a line, counted from 1. */
        @Nullable
        Node nodeFor(int line, @Nullable Node recycled);
    }

    GutterLane() {
        layer.setManaged(false);
        layer.setAutoSizeChildren(false);
    }

    /** Takes the nodes from another factory from now on, or with null from none. */
    public void setFactory(@Nullable Factory newFactory) {
        factory = newFactory;
        layer.getChildren().clear();
        shown.clear();
        spare.clear();
        widest = 0;
    }

    Node layer() {
        return layer;
    }

    /** Returns a line's height, or the width of the widest node so far. It never shrinks, or the text would jitter. */
    double width(FontMetrics metrics) {
        return factory == null ? 0 : Math.max(metrics.lineHeight(), widest);
    }

    /** Puts each line's node in the middle of its place. */
    void show(Map<Integer, Bounds> places, Region snapper) {
        Factory current = factory;
        if (current == null) {
            return;
        }
        Map<Integer, Node> before = shown;
        shown = new HashMap<>();
        before.forEach((line, node) -> {
            if (!places.containsKey(line)) {
                spare.add(node);
            }
        });
        Callbacks.run(() -> places.forEach((line, place) -> {
            Node offered = before.containsKey(line) ? before.get(line) : spare.poll();
            Node node = current.nodeFor(line, offered);
            if (node != null) {
                put(node, place, snapper);
                shown.put(line, node);
            } else if (offered != null) {
                spare.push(offered);
            }
        }));
        Set<Node> kept = new HashSet<>(shown.values());
        spare.removeAll(kept);
        layer.getChildren().retainAll(kept);
    }

    private void put(Node node, Bounds place, Region snapper) {
        if (!layer.equals(node.getParent())) {
            layer.getChildren().add(node);
        }
        // The factory has just given it other classes, and this frame's styling is over.
        node.applyCss();
        node.autosize();
        Bounds size = node.getLayoutBounds();
        widest = Math.max(widest, Math.ceil(size.getWidth()));
        node.relocate(
                snapper.snapPositionX(place.getCenterX() - size.getWidth() / 2),
                snapper.snapPositionY(place.getCenterY() - size.getHeight() / 2));
        if (node instanceof Parent parent) {
            parent.layout();
        }
    }
}
