package org.tkfx.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;

/** Walks the scene graph. */
public final class Lineage {
    private Lineage() {}

    /** Returns a node and then its ancestors. */
    public static Stream<Node> of(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    /** Returns whether a target is a node or lies inside it. */
    public static boolean isWithin(@Nullable Object target, Node ancestor) {
        return target instanceof Node node && of(node).anyMatch(ancestor::equals);
    }

    /** Returns an event's target and its ancestors, up to but without one of them. */
    public static Stream<Node> below(Node ancestor, EventTarget target) {
        return target instanceof Node node ? of(node).takeWhile(each -> !each.equals(ancestor)) : Stream.empty();
    }

    /** Returns a node and its descendants in the order in which they are drawn, less those that are hidden. */
    public static Stream<Node> visibleTree(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(
                Stream.of(node), children.stream().filter(Node::isVisible).flatMap(Lineage::visibleTree));
    }
}
