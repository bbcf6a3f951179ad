package org.tkfx.layout;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.tkfx.core.parse.Numbers;

/** Plain children for layout tests, and their places as text. */
final class Boxes {
    private Boxes() {}

    /** Returns a region that would like to be 40 by 20. */
    static Region box(String id) {
        Region box = new Region();
        box.setId(id);
        box.setPrefSize(40, 20);
        return box;
    }

    static void layOut(Region pane, double width, double height) {
        pane.resize(width, height);
        pane.layout();
    }

    /** Returns {@code x,y widthxheight}. */
    static String placeOf(Node node) {
        Bounds box = node.localToParent(node.getLayoutBounds());
        return Numbers.format(box.getMinX()) + "," + Numbers.format(box.getMinY()) + " "
                + Numbers.format(box.getWidth()) + "x" + Numbers.format(box.getHeight());
    }
}
