package org.tkfx.internal;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Walks up the scene graph. */
public final class Lineage {
    private Lineage() {}

    /** Returns a node and then its ancestors. */
    public static Stream<Node> of(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }
}
