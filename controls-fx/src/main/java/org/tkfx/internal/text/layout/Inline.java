package org.tkfx.internal.text.layout;

import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Embed;
import org.tkfx.core.value.EmbedAlign;

/** An embedded window or image, as layout sees it. */
public interface Inline extends Embed {
    /** The size of one that has no node. */
    Dimension2D NO_SIZE = new Dimension2D(0, 0);

    /** Returns the size that a node asks for, in whole pixels. */
    static Dimension2D preferredSize(Node node) {
        double width = Math.ceil(node.prefWidth(-1));
        return new Dimension2D(width, Math.ceil(node.prefHeight(width)));
    }

    /** Returns the node that a view is to show for it, if there is one. This may run a user's code. */
    @Nullable
    Node nodeFor(Inlines view);

    /** Returns a number that changes whenever {@link #nodeFor} would give another node. */
    int revision();

    /** Returns where it sits in its row. */
    EmbedAlign align();

    /** Returns the room on its left and on its right. */
    double padX();

    /** Returns the room above it and below it. */
    double padY();

    /** Returns whether it grows to the height of its row. */
    boolean stretches();

    /** Returns the size that its node is likely to have in a view that has yet to show it. */
    Dimension2D expectedSize();
}
