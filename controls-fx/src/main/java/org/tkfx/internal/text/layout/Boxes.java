package org.tkfx.internal.text.layout;

import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import org.tkfx.internal.paint.Bitmaps;
import org.tkfx.internal.paint.NodePool;

/** A layer of filled rectangles whose edges lie on device pixels. */
final class Boxes {
    private final NodePool<Rectangle> pool = new NodePool<>(Rectangle::new);
    private final Region snapper;

    Boxes(Region snapper) {
        this.snapper = snapper;
    }

    /** Returns the paint seen through a bitmap, or the paint itself for the empty name. */
    static Paint stippled(Paint paint, String stipple) {
        Image mask = Bitmaps.image(stipple, paint);
        return mask == null ? paint : new ImagePattern(mask, 0, 0, mask.getWidth(), mask.getHeight(), false);
    }

    Node layer() {
        return pool.layer();
    }

    void fill(Paint paint, double left, double top, double right, double bottom) {
        Rectangle box = pool.next();
        box.setSmooth(false);
        box.setFill(paint);
        box.setX(snapper.snapPositionX(left));
        box.setY(snapper.snapPositionY(top));
        box.setWidth(Math.max(0, snapper.snapPositionX(right) - box.getX()));
        box.setHeight(Math.max(0, snapper.snapPositionY(bottom) - box.getY()));
    }

    /** Draws a hairline around a box. */
    void outline(Paint paint, double left, double top, double right, double bottom) {
        fill(paint, left, top, right, top + 1);
        fill(paint, left, bottom - 1, right, bottom);
        fill(paint, left, top + 1, left + 1, bottom - 1);
        fill(paint, right - 1, top + 1, right, bottom - 1);
    }

    void finish() {
        pool.finish();
    }
}
