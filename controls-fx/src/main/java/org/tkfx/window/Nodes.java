package org.tkfx.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SubScene;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.window.Scale;

/** What Tk asks of a widget and a {@link Node} does not say outright. */
final class Nodes {
    private static final ObservableValue<Boolean> NO = new SimpleBooleanProperty(false);

    private Nodes() {}

    /** Returns the size that a node asks its parent for. */
    static Dimension2D requestedSize(Node node) {
        if (node.getContentBias() == Orientation.VERTICAL) {
            double height = requestedHeight(node, -1);
            return new Dimension2D(requestedWidth(node, height), height);
        }
        double width = requestedWidth(node, -1);
        return new Dimension2D(width, requestedHeight(node, node.getContentBias() == null ? -1 : width));
    }

    /** Watches the sizes that are set on a root, which has no parent to tell of them. */
    static void onOwnSizeChange(ObservableValue<Parent> root, Runnable action) {
        List<Function<Region, ObservableValue<Number>>> sizes = List.of(
                Region::prefWidthProperty,
                Region::prefHeightProperty,
                Region::minWidthProperty,
                Region::minHeightProperty,
                Region::maxWidthProperty,
                Region::maxHeightProperty);
        sizes.forEach(size -> root.flatMap(node -> node instanceof Region region ? size.apply(region) : null)
                .addListener((source, before, now) -> action.run()));
    }

    static List<Node> children(Node node) {
        if (node instanceof SubScene scene) {
            return List.of(scene.getRoot());
        }
        return node instanceof Parent parent ? List.copyOf(parent.getChildrenUnmodifiable()) : List.of();
    }

    /** Returns a node's descendants and then the node, each child before its parent. */
    static Stream<Node> subtree(Node node) {
        return Stream.concat(children(node).stream().flatMap(Nodes::subtree), Stream.of(node));
    }

    /** Rounds a node's width or height. A window's content is rounded as in its geometry, which matters at 125%. */
    static int wholeLength(Node node, double length, ToDoubleFunction<Window> factor) {
        return window(node)
                .filter(window -> isRoot(node) && window.isShowing())
                .map(window -> new Scale(factor.applyAsDouble(window)))
                .map(scale -> scale.fromDevice(scale.nearestDevice(length)))
                .orElseGet(() -> Distances.round(length));
    }

    static Optional<Window> window(Node node) {
        return Optional.ofNullable(node.getScene()).map(Scene::getWindow);
    }

    static boolean isRoot(Node node) {
        return node.getScene() != null && node.equals(node.getScene().getRoot());
    }

    /** Returns the stage whose root the node is. */
    static Optional<Stage> stageOfRoot(Node node) {
        return window(node)
                .filter(window -> isRoot(node) && window instanceof Stage)
                .map(Stage.class::cast);
    }

    /** Follows whether the node, its ancestors and its window all show. */
    static ObservableValue<Boolean> viewable(Node node) {
        return node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Nodes::mapped)
                .flatMap(mapped -> mapped ? visibleWithAncestors(node) : NO)
                .orElse(false);
    }

    /** Returns a node's top left corner in its parent, or for a root that of its window's frame. */
    static Point2D position(Node node) {
        Window window =
                window(node).filter(own -> isRoot(node) && own.isShowing()).orElse(null);
        if (window != null) {
            return new Point2D(window.getX(), window.getY());
        }
        Bounds box = node.localToParent(node.getLayoutBounds());
        return new Point2D(box.getMinX(), box.getMinY());
    }

    static Bounds contentOnScreen(Window window) {
        Scene scene = window.getScene();
        return new BoundingBox(
                window.getX() + scene.getX(), window.getY() + scene.getY(), scene.getWidth(), scene.getHeight());
    }

    static ObservableValue<Boolean> mapped(Window window) {
        return window instanceof Stage stage
                ? stage.showingProperty().and(stage.iconifiedProperty().not())
                : window.showingProperty();
    }

    private static ObservableValue<Boolean> visibleWithAncestors(Node node) {
        return node.visibleProperty()
                .flatMap(visible -> visible
                        ? node.parentProperty()
                                .flatMap(Nodes::visibleWithAncestors)
                                .orElse(true)
                        : NO);
    }

    private static double requestedWidth(Node node, double height) {
        return Numbers.clamp(node.prefWidth(height), node.minWidth(height), node.maxWidth(height));
    }

    private static double requestedHeight(Node node, double width) {
        return Numbers.clamp(node.prefHeight(width), node.minHeight(width), node.maxHeight(width));
    }
}
