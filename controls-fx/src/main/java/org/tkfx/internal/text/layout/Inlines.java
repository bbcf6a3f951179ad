package org.tkfx.internal.text.layout;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Embed;
import org.tkfx.internal.Callbacks;

/** The nodes that one view shows for embedded things. Each is made when it first comes into view. */
public final class Inlines {

    private final IdentityHashMap<Embed, Made> nodes = new IdentityHashMap<>();
    private final IdentityHashMap<Embed, Dimension2D> sizes = new IdentityHashMap<>();
    private final Set<Node> mounted = new HashSet<>();
    private @Nullable Pane host;

    /** What a revision of a thing had to show. */
    private record Made(int revision, @Nullable Node node) {}

    /** Sets the pane that is to hold the nodes in view, and takes them out of the one before. */
    public void setHost(@Nullable Pane pane) {
        keepOnly(Set.of());
        host = pane;
    }

    /** Returns whether the nodes go into this pane. */
    public boolean isHostedBy(Pane pane) {
        return pane.equals(host);
    }

    /** Returns whether the node is an embedded one that is in view, or lies inside one. */
    public boolean holds(@Nullable Node node) {
        return node != null && (mounted.contains(node) || holds(node.getParent()));
    }

    /** Drops the node of a thing that was deleted. */
    void forget(Embed embed) {
        nodes.remove(embed);
        sizes.remove(embed);
    }

    /** Returns the thing's node, if it has been made. */
    public Optional<Node> nodeOf(Embed embed) {
        return Optional.ofNullable(nodes.get(embed)).map(Made::node);
    }

    Dimension2D sizeOf(Inline inline) {
        Dimension2D size = sizes.get(inline);
        return size != null ? size : Callbacks.get(inline::expectedSize, Inline.NO_SIZE);
    }

    /** Makes, styles and measures the thing's node, and returns whether its size has changed. */
    boolean prepare(Inline inline) {
        Made made = nodes.get(inline);
        if (made == null || made.revision() != inline.revision()) {
            nodes.put(inline, new Made(inline.revision(), null));
            Callbacks.run(() -> nodes.put(inline, new Made(inline.revision(), inline.nodeFor(this))));
        }
        Node node = nodeOf(inline).orElse(null);
        if (node == null) {
            return resize(inline, Inline.NO_SIZE);
        }
        if (host != null && !host.equals(node.getParent())) {
            mounted.add(node);
            host.getChildren().add(node);
            node.applyCss();
        }

        return resize(inline, Inline.preferredSize(node));
    }

    /** Takes the nodes that are out of view out of the scene. */
    void keepOnly(Set<Node> visible) {
        List<Node> gone =
                mounted.stream().filter(node -> !visible.contains(node)).toList();
        gone.forEach(mounted::remove);
        if (host != null && !gone.isEmpty()) {
            host.getChildren().removeAll(gone);
        }
    }

    private boolean resize(Inline inline, Dimension2D size) {
        return !size.equals(sizes.put(inline, size));
    }
}
