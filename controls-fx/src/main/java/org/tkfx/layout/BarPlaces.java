package org.tkfx.layout;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/**
 * How a {@link Scrolled} shares its room between the widget and the bars.
 *
 * @param room the pane, less its insets
 * @param bars the thickness of the bar on each side, or 0
 */
record BarPlaces(Bounds room, Insets bars) {
    /** Returns what the bars leave to the widget. */
    Bounds widget() {
        return new BoundingBox(
                room.getMinX() + bars.getLeft(),
                room.getMinY() + bars.getTop(),
                Math.max(0, room.getWidth() - bars.getLeft() - bars.getRight()),
                Math.max(0, room.getHeight() - bars.getTop() - bars.getBottom()));
    }

    /** Returns how far a widget's frame must reach to go around the bars; not at all if it does not touch them. */
    Insets reachOf(Node placed, Region pane) {
        Bounds size = placed.getLayoutBounds();
        if (Math.abs(size.getWidth() - widget().getWidth()) >= 1
                || Math.abs(size.getHeight() - widget().getHeight()) >= 1) {
            return Insets.EMPTY;
        }
        return isMirrored(placed) == isMirrored(pane)
                ? bars
                : new Insets(bars.getTop(), bars.getLeft(), bars.getBottom(), bars.getRight());
    }

    /** Places the vertical bar inside a frame of this width. */
    void placeVertical(Node bar, double rim) {
        Bounds beside = widget();
        bar.resizeRelocate(
                barX(beside, rim),
                beside.getMinY() + rim,
                bars.getLeft() + bars.getRight(),
                Math.max(0, beside.getHeight() - 2 * rim));
    }

    /** Places the horizontal bar likewise. */
    void placeHorizontal(Node bar, double rim) {
        Bounds beside = widget();
        bar.resizeRelocate(
                beside.getMinX() + rim,
                barY(beside, rim),
                Math.max(0, beside.getWidth() - 2 * rim),
                bars.getTop() + bars.getBottom());
    }

    /** Places what fills the corner between the two. */
    void placeCorner(Node corner, double rim) {
        Bounds beside = widget();
        corner.resizeRelocate(
                barX(beside, rim),
                barY(beside, rim),
                bars.getLeft() + bars.getRight(),
                bars.getTop() + bars.getBottom());
    }

    private double barX(Bounds beside, double rim) {
        return bars.getLeft() > 0 ? room.getMinX() + rim : beside.getMaxX() - rim;
    }

    private double barY(Bounds beside, double rim) {
        return bars.getTop() > 0 ? room.getMinY() + rim : beside.getMaxY() - rim;
    }

    private static boolean isMirrored(Node node) {
        return node.usesMirroring() && node.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
    }
}
