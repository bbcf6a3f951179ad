package org.tkfx.internal.text.layout;

import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Embed;
import org.tkfx.core.value.EmbedAlign;

/** An embedded window or image, as layout sees it. */
public interface Inline extends Embed {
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
}
