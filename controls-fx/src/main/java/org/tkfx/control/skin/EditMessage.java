package org.tkfx.control.skin;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Says why an edit is refused, beside the box that it is about. */
final class EditMessage {
    private final Pane viewport;
    private final Label label = new Label();

    /** Adds its label on top of what the viewport has. */
    EditMessage(Pane viewport) {
        this.viewport = viewport;
        // Rules for the labels around the control must not reach this one.
        label.getStyleClass().setAll("edit-message");
        label.setWrapText(true);
        label.setManaged(false);
        label.setMouseTransparent(true);
        label.setVisible(false);
        viewport.getChildren().add(label);
    }

    /** Keeps as much of a node in a viewport as fits. */
    static void putInView(Pane viewport, Node node, double x, double y, double wantedWidth, double height) {
        double width = Math.min(viewport.snapSizeX(wantedWidth), viewport.getWidth());
        node.resizeRelocate(
                viewport.snapPositionX(Math.max(0, Math.min(x, viewport.getWidth() - width))),
                viewport.snapPositionY(Math.max(0, Math.min(y, viewport.getHeight() - height))),
                width,
                viewport.snapSizeY(height));
    }

    /** Shows a text beside a box; with an empty text or no box, nothing. */
    void show(String text, @Nullable Bounds box) {
        if (text.isEmpty() || box == null) {
            label.setVisible(false);
            return;
        }
        label.setText(text);
        label.applyCss();
        placeBeside(box);
    }

    /** A message that fits neither below nor above is cut, since the user must see the text to mend it. */
    private void placeBeside(Bounds box) {
        double width = Math.min(label.prefWidth(-1), viewport.getWidth());
        double wanted = label.prefHeight(width);
        double top = box.getMinY();
        double roomBelow = Math.max(0, viewport.getHeight() - box.getMaxY());
        boolean above = roomBelow < wanted && top > roomBelow;
        double height = Math.min(wanted, above ? top : roomBelow);
        label.setVisible(height >= label.getFont().getSize());
        putInView(viewport, label, box.getMinX(), above ? top - height : box.getMaxY(), width, height);
    }
}
