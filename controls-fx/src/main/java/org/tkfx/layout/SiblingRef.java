package org.tkfx.layout;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Names a sibling by identity without holding on to it. */
final class SiblingRef extends WeakReference<Node> {
    private final int hash;

    SiblingRef(Node sibling) {
        super(requireNonNull(sibling));
        hash = System.identityHashCode(sibling);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Identity is what this class stands for.
    public boolean equals(@Nullable Object other) {
        Node node = get();
        return this == other || (node != null && other instanceof SiblingRef sibling && sibling.get() == node);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        Node node = get();
        if (node != null && node.getId() != null) {
            return node.getId();
        }
        return (node == null ? Node.class : node.getClass()).getSimpleName() + "@" + Integer.toHexString(hash);
    }
}
