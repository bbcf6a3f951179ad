package org.tkfx.internal.item;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;

/**
 * The nodes of a widget's window items. They all stay in the scene, since a node has its size only once it is styled.
 *
 * @param <K> what owns a node
 */
public final class ItemWindows<K> {
    private final IdentityHashMap<K, Hosted> hosted = new IdentityHashMap<>();

    private record Hosted(Node node, Dimension2D size) {}

    static Dimension2D sizeOf(Node node) {
        double width = Math.ceil(
                Numbers.clamp(Math.min(node.prefWidth(-1), node.maxWidth(-1)), node.minWidth(-1), Double.MAX_VALUE));
        double forWidth = node.getContentBias() == Orientation.HORIZONTAL ? width : -1;
        return new Dimension2D(
                width,
                Math.ceil(Math.max(
                        node.minHeight(forWidth), Math.min(node.prefHeight(forWidth), node.maxHeight(forWidth)))));
    }

    /** Takes note of an owner's node at its present size, or with null forgets the owner. */
    public void put(K owner, @Nullable Node node) {
        if (node != null) {
            hosted.put(owner, new Hosted(node, sizeOf(node)));
        } else if (!hosted.isEmpty()) {
            hosted.remove(owner);
        }
    }

    /** Returns whether there is no node. */
    public boolean isEmpty() {
        return hosted.isEmpty();
    }

    /** Forgets the owners that fail a test. */
    public void retain(Predicate<K> test) {
        hosted.keySet().removeIf(test.negate());
    }

    /** Returns the nodes. */
    public Set<Node> nodes() {
        return hosted.values().stream().map(Hosted::node).collect(Collectors.toSet());
    }

    /** Returns the owners whose nodes now want another size than when they were noted. */
    public List<K> resized() {
        return hosted.entrySet().stream()
                .filter(entry ->
                        !sizeOf(entry.getValue().node()).equals(entry.getValue().size()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
