package org.tkfx.internal.item;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that stand for items towards a screen reader, which knows only nodes. They are made when it asks, and answer
 * for their items as those are at the time.
 *
 * @param <K> what names an item
 */
public final class StandIns<K> {
    /** How many selected items a reader is told of. */
    public static final int MOST_SELECTED_TOLD = 100;

    /** How many nodes are kept besides those in view. */
    private static final int KEPT = 256;

    private final Group layer = new Group();
    private final Map<K, Node> nodes = new LinkedHashMap<>(KEPT, 1, true);
    private final Set<Node> inView = new HashSet<>();
    private final Pane viewport;
    private final AccessibleRole role;
    private final Subject<K> subject;

    /** Answers for the items. */
    public interface Subject<K> {
        /** Returns an attribute of an item, or null to leave the answer to the node. */
        @Nullable
        Object attribute(K key, AccessibleAttribute attribute);

        /** Returns an item's room in the viewport, whether that is in view or not. */
        Bounds bounds(K key);

        /** Carries out an action on an item. */
        void perform(K key, AccessibleAction action, Object... parameters);

        /** Returns whether there still is such an item. A reader may hold a node for any time. */
        default boolean exists(K key) {
            return true;
        }
    }

    /** Keeps the nodes in a viewport, under all that the user can click. */
    public StandIns(Pane viewport, AccessibleRole role, Subject<K> subject) {
        this.viewport = viewport;
        this.role = role;
        this.subject = subject;
        layer.setManaged(false);
        layer.setAutoSizeChildren(false);
    }

    /** Returns an index that a node gives for itself, if it is an item's and gives one. */
    public static Optional<Integer> indexOf(@Nullable Object item, AccessibleAttribute index) {
        return item instanceof Node node && node.queryAccessibleAttribute(index) instanceof Integer found
                ? Optional.of(found)
                : Optional.empty();
    }

    /** Returns whether a reader has passed back the part of a long selection that it knows, with one more or less. */
    public static <K> boolean isAmendment(List<K> told, List<K> wanted) {
        return told.size() == MOST_SELECTED_TOLD && wanted.size() >= MOST_SELECTED_TOLD - 1;
    }

    /** Returns the node for an item, in the item's place. */
    public Node of(K key) {
        Node node = nodes.computeIfAbsent(key, StandIn::new);
        if (nodes.size() > KEPT + inView.size()) {
            layer.getChildren().remove(nodes.remove(nodes.keySet().iterator().next()));
        }
        Bounds box = subject.bounds(key);
        node.resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        return node;
    }

    /** Once a reader has asked for any item, gives those in view nodes, which it can then find under the pointer. */
    public void cover(Supplier<Stream<K>> visible) {
        if (!nodes.isEmpty()) {
            Set<Node> before = Set.copyOf(inView);
            List<K> keys = visible.get().toList();
            keys.forEach(key -> inView.add(of(key)));
            inView.retainAll(keys.stream().map(nodes::get).collect(Collectors.toSet()));
            before.forEach(node -> node.setMouseTransparent(!inView.contains(node)));
            inView.forEach(node -> node.setMouseTransparent(false));
        }
    }

    private final class StandIn extends Region {
        private final K key;

        StandIn(K key) {
            this.key = key;
            setAccessibleRole(role);
            setMouseTransparent(true);
            if (layer.getParent() == null) {
                viewport.getChildren().add(0, layer);
                viewport.requestLayout();
            }
            layer.getChildren().add(this);
        }

        @Override
        public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            Object answer = null;
            if (subject.exists(key)) {
                answer = attribute == AccessibleAttribute.BOUNDS
                        ? viewport.localToScreen(subject.bounds(key))
                        : subject.attribute(key, attribute);
            } else if (attribute == AccessibleAttribute.INDEX) {
                // Windows takes any item to have one.
                answer = -1;
            }
            return answer != null ? answer : super.queryAccessibleAttribute(attribute, parameters);
        }

        @Override
        public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
            if (subject.exists(key)) {
                subject.perform(key, action, parameters);
            }
        }
    }
}
