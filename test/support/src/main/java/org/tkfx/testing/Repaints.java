package org.tkfx.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;

/** Finds the shapes that a step changes, which are what JavaFX repaints. */
public final class Repaints {
    private record Look(Bounds area, List<Object> details) {}

    private Repaints() {}

    /** Returns the areas in the scene, before and after, of the shapes under a node that a step changes. */
    public static List<Bounds> during(Node node, Runnable step) {
        Map<Node, Look> before = new HashMap<>();
        Map<Node, Look> after = new HashMap<>();
        Fx.layout();
        note(node, before);
        step.run();
        Fx.layout();
        note(node, after);
        List<Bounds> areas = new ArrayList<>();
        addChanged(before, after, areas);
        addChanged(after, before, areas);
        return areas;
    }

    private static void addChanged(Map<Node, Look> looks, Map<Node, Look> others, List<Bounds> areas) {
        looks.forEach((shape, look) -> {
            if (!look.equals(others.get(shape))) {
                areas.add(look.area());
            }
        });
    }

    private static void note(Node node, Map<Node, Look> looks) {
        if (node.isVisible() && node instanceof Shape shape) {
            List<Object> details = List.of(
                    Objects.requireNonNullElse(shape.getFill(), ""),
                    shape instanceof Text text ? text.getText() : "",
                    shape instanceof Polyline line ? List.copyOf(line.getPoints()) : "");
            looks.put(node, new Look(node.localToScene(node.getBoundsInLocal()), details));
        } else if (node.isVisible() && node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> note(child, looks));
        }
    }
}
