package org.tkfx.internal.text;

import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.tkfx.core.text.TextPeer;

/**
 * What a text's skin needs from its control.
 *
 * @param peer the content
 * @param view the rows in view
 * @param geometry their positions
 * @param tagNodes the empty nodes through which stylesheets reach the declared tags
 * @param beforeFrame is to be run before each frame is drawn
 * @param afterFrame is to be run after it
 */
public record TextParts(
        TextPeer peer,
        TextView view,
        TextGeometry geometry,
        ObservableList<Node> tagNodes,
        Runnable beforeFrame,
        Runnable afterFrame) {}
