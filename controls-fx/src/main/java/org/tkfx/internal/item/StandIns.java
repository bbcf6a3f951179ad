package org.tkfx.internal.item;

import java.util.LinkedHashMap;
import java.util.Map;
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
 * Nodes that stand for items towards a screen reader, which knows only nodes. They are made when it asks.
 *
 * @param <K> what names an item
 */
public final class StandIns<K> {
    private static final int KEPT = 256;

    private final Group layer = new Group();
    private final Map<K, Node> nodes = new LinkedHashMap<>(KEPT, 1, true);
    private final AccessibleRole role;
    private final Subject<K> subject;

    /** Answers for the items. */
    public interface Subject<K> {
        /** Returns an attribute of an item, or null to leave the answer to the node. */
        @Nullable
        Object attribute(K key, AccessibleAttribute attribute);

        /** Returns an item's room in the viewport. */
        Bounds bounds(K key);

        /** Moves the cursor to an item and selects it. */
        void choose(K key);

        /** Does what a click on an item does. */
        default void fire(K key) {
            choose(key);
        }
    }

    /** Adds an empty layer to a viewport. */
    public StandIns(Pane viewport, AccessibleRole role, Subject<K> subject) {
        this.role = role;
        this.subject = subject;
        layer.setManaged(false);
        layer.setAutoSizeChildren(false);
        layer.setMouseTransparent(true);
        viewport.getChildren().add(layer);
    }

    /** Returns the node for an item, in the item's place. */
    public Node of(K key) {
        Node node = nodes.computeIfAbsent(key, this::create);
        if (nodes.size() > KEPT) {
            layer.getChildren().remove(nodes.remove(nodes.keySet().iterator().next()));
        }
        Bounds box = subject.bounds(key);
        node.resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        return node;
    }

    private Node create(K key) {
        Region node = new Region() {
            @Override
            public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
                Object answer = subject.attribute(key, attribute);
                return answer != null ? answer : super.queryAccessibleAttribute(attribute, parameters);
            }

            @Override
            public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
                if (action == AccessibleAction.REQUEST_FOCUS) {
                    subject.choose(key);
                } else if (action == AccessibleAction.FIRE) {
                    subject.fire(key);
                }
            }
        };
        node.setAccessibleRole(role);
        layer.getChildren().add(node);
        return node;
    }
}
