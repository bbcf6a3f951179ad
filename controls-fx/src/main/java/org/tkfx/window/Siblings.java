package org.tkfx.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.Lineage;

/** The stacking order of nodes. It is kept in {@code viewOrder}, which leaves the order of layout and focus alone. */
final class Siblings {
    private Siblings() {}

    /** Returns a node's children, the lowest first. */
    static List<Node> stacked(Node parent) {
        return Nodes.children(parent).stream()
                .sorted(Comparator.comparingDouble(child -> 0 - child.getViewOrder()))
                .toList();
    }

    static void restack(Node node, @Nullable Node other, boolean above) {
        Stage stage = Nodes.stageOfRoot(node).orElse(null);
        if (stage != null) {
            restackWindow(stage, other, above);
            return;
        }
        Node sibling = other == null ? null : siblingAround(node, other);
        Parent parent = node.getParent();
        if (parent == null || node.equals(sibling)) {
            return;
        }
        List<Node> order = new ArrayList<>(stacked(parent));
        if (order.stream().anyMatch(child -> child.viewOrderProperty().isBound())) {
            throw new TkException("cannot restack " + PathNames.path(node) + ": unbind its siblings' viewOrder first");
        }
        order.remove(node);
        int end = above ? order.size() : 0;
        order.add(sibling == null ? end : order.indexOf(sibling) + (above ? 1 : 0), node);
        // The highest gets 0, so that a child added later is on top, as in Tk.
        for (int i = 0; i < order.size(); i++) {
            order.get(i).setViewOrder(order.size() - 1.0 - i);
        }
    }

    /** Returns the deepest and highest node that shows at a point of the screen. */
    static Optional<Node> pick(Node node, double x, double y) {
        Point2D local = node.isVisible() ? node.screenToLocal(x, y) : null;
        Node clip = node.getClip();
        if (local == null || (clip != null && !clip.contains(clip.parentToLocal(local)))) {
            return Optional.empty();
        }
        List<Node> children = stacked(node);
        for (int i = children.size() - 1; i >= 0; i--) {
            Optional<Node> hit = pick(children.get(i), x, y);
            if (hit.isPresent()) {
                return node instanceof Control && hit.filter(Siblings::isWidget).isEmpty() ? Optional.of(node) : hit;
            }
        }
        Bounds box = node.getLayoutBounds();
        boolean inside = box.contains(local) && local.getX() < box.getMaxX() && local.getY() < box.getMaxY();
        return inside ? Optional.of(node) : Optional.empty();
    }

    /** Tells what a program put into a control from the parts of its skin. */
    private static boolean isWidget(Node node) {
        return node instanceof Control
                || node.getId() != null
                || Lifetime.removal(node, true).isPresent();
    }

    private static void restackWindow(Stage stage, @Nullable Node other, boolean above) {
        if (other != null && Nodes.window(other).orElse(null) instanceof Stage relative) {
            Stacking.insert(stage, relative, above);
        } else if (other != null) {
            throw TkException.bad("sibling", PathNames.path(other), "in a stage");
        } else if (above) {
            Stacking.raise(stage);
        } else {
            Stacking.lower(stage);
        }
    }

    private static Node siblingAround(Node node, Node other) {
        return Lineage.of(other)
                .filter(step -> step.getParent() != null && step.getParent().equals(node.getParent()))
                .findFirst()
                .orElseThrow(() -> TkException.bad(
                        "sibling", PathNames.path(other), "a sibling of " + PathNames.path(node) + ", or inside one"));
    }
}
