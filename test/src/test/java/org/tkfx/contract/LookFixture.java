package org.tkfx.contract;

import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.transform.Transform;
import org.junit.jupiter.api.AfterEach;
import org.tkfx.testing.Fx;

/** Shows controls in a theme and at a scale, the first with the focus, and reads what is drawn. */
abstract class LookFixture {
    Scene scene;

    @AfterEach
    void restoreTheDefault() {
        scaleTo(1);
        Look.DEFAULT.applyTo(scene);
    }

    void show(Look look, double scale, Node... nodes) {
        scene = Fx.show().getScene();
        look.applyTo(scene);
        scaleTo(scale);
        ((Pane) scene.getRoot()).getChildren().addAll(nodes);
        Fx.layout();
        nodes[0].requestFocus();
        Fx.layout();
    }

    private void scaleTo(double scale) {
        scene.getWindow().setRenderScaleX(scale);
        scene.getWindow().setRenderScaleY(scale);
    }

    /** Returns the device pixels of a node's place in the window. */
    PixelReader devicePixels(Node node) {
        double scale = scene.getWindow().getRenderScaleX();
        Bounds box = node.localToScene(node.getLayoutBounds());
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(scale, scale));
        parameters.setViewport(new Rectangle2D(
                Math.round(box.getMinX() * scale),
                Math.round(box.getMinY() * scale),
                box.getWidth() * scale,
                box.getHeight() * scale));
        return scene.getRoot().snapshot(parameters, null).getPixelReader();
    }

    static Paint fillOf(Node node) {
        return ((Region) node).getBackground().getFills().get(0).getFill();
    }
}
