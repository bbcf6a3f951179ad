package org.tkfx.internal.text.layout;

import javafx.geometry.Bounds;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Paint;

/** Draws the carets that do not blink: the further ones, that of a drop, and that of a text without the focus. */
public final class SteadyCarets {
    private final Boxes boxes;

    /** Adds its layer to the pane. */
    public SteadyCarets(Pane pane) {
        boxes = new Boxes(pane);
        pane.getChildren().add(boxes.layer());
    }

    /** Draws a caret in a box of the pane, filled or as an outline. */
    public void add(Bounds box, Paint paint, boolean hollow) {
        if (hollow && box.getWidth() > 2) {
            boxes.outline(paint, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        } else {
            boxes.fill(paint, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        }
    }

    /** Ends the frame. */
    public void finish() {
        boxes.finish();
    }
}
