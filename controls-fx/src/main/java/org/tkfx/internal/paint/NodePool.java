package org.tkfx.internal.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.Node;

/** A layer whose nodes are used again from frame to frame, so that scrolling creates none. */
public final class NodePool<N extends Node> {
    private final Group layer = createLayer();
    private final List<N> nodes = new ArrayList<>();
    private final Supplier<N> factory;
    private int used;

    /** Creates an empty layer. */
    public NodePool(Supplier<N> factory) {
        this.factory = factory;
    }

    /** Returns a group for nodes that a painter places itself, and that the mouse passes through. */
    public static Group createLayer() {
        Group group = new Group();
        group.setManaged(false);
        group.setAutoSizeChildren(false);
        group.setMouseTransparent(true);
        return group;
    }

    /** Returns the node to add to the viewport. */
    public Node layer() {
        return layer;
    }

    /** Returns the next node of this frame, in whatever state an earlier frame left it. */
    public N next() {
        if (used == nodes.size()) {
            N created = factory.get();
            created.setManaged(false);
            nodes.add(created);
            layer.getChildren().add(created);
        }
        N node = nodes.get(used++);
        node.setVisible(true);
        return node;
    }

    /** Ends the frame, and hides the nodes that it did not take. */
    public void finish() {
        for (int i = used; i < nodes.size(); i++) {
            nodes.get(i).setVisible(false);
        }
        used = 0;
    }
}
