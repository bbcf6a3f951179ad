package org.tkfx.layout;

import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * Hides a child that has no room, as Tix unmaps it. It is an empty clip, because {@code visible} belongs to the
 * application, and changing it would take the focus away while a window is briefly too small.
 */
final class Blind extends Rectangle {
    private final @Nullable Node ownClip;

    private Blind(@Nullable Node ownClip) {
        this.ownClip = ownClip;
    }

    static void lower(Node child) {
        if (!(child.getClip() instanceof Blind) && !child.clipProperty().isBound()) {
            child.setClip(new Blind(child.getClip()));
        }
    }

    static void raise(Node child) {
        if (child.getClip() instanceof Blind blind) {
            child.setClip(blind.ownClip);
        }
    }
}
