package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;

/** A layer of filled rectangles whose edges lie on device pixels. */
final class Boxes {
    private final SteadyLayer<Box, Rectangle> layer = new SteadyLayer<>(Rectangle::new, Box::showIn);
    private final List<Box> wanted = new ArrayList<>();
    private final Region snapper;

    private record Box(Paint paint, double left, double top, double right, double bottom) {
        void showIn(Rectangle node) {
            node.setSmooth(false);
            node.setFill(paint);
            node.setX(left);
            node.setY(top);
            node.setWidth(Math.max(0, right - left));
            node.setHeight(Math.max(0, bottom - top));
        }
    }

    Boxes(Region snapper) {
        this.snapper = snapper;
    }

    Node layer() {
        return layer.layer();
    }

    /** Adds a box, over those before it. */
    void fill(Paint paint, double left, double top, double right, double bottom) {
        wanted.add(new Box(
                paint,
                snapper.snapPositionX(left),
                snapper.snapPositionY(top),
                snapper.snapPositionX(right),
                snapper.snapPositionY(bottom)));
    }

    /** Draws a hairline around a box. */
    void outline(Paint paint, double left, double top, double right, double bottom) {
        fill(paint, left, top, right, top + 1);
        fill(paint, left, bottom - 1, right, bottom);
        fill(paint, left, top + 1, left + 1, bottom - 1);
        fill(paint, right - 1, top + 1, right, bottom - 1);
    }

    /** Ends the frame. */
    void finish() {
        if (!wanted.isEmpty()) {
            addStacks();
            wanted.clear();
        }
        layer.finish();
    }

    /** Only boxes that are level with each other can overlap, so each band of them is a stack. */
    private void addStacks() {
        List<Integer> downwards = IntStream.range(0, wanted.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> wanted.get(index).top))
                .toList();
        int next = 0;
        while (next < downwards.size()) {
            int first = next;
            double bottom = wanted.get(downwards.get(next++)).bottom;
            while (next < downwards.size() && wanted.get(downwards.get(next)).top < bottom) {
                bottom = Math.max(bottom, wanted.get(downwards.get(next++)).bottom);
            }
            layer.add(downwards.subList(first, next).stream()
                    .sorted()
                    .map(wanted::get)
                    .toList());
        }
    }
}
