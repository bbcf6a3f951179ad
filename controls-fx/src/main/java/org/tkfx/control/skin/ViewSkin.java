package org.tkfx.control.skin;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.paint.Paint;
import org.tkfx.control.TkView;
import org.tkfx.internal.Surface;
import org.tkfx.internal.ViewHost;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.paint.Viewport;

/** Puts a viewport inside the frame, and tells the control where it is. */
abstract class ViewSkin<C extends TkView> extends FramedSkin<C> {
    final ViewHost host;
    final Surface surface;
    final Viewport viewport = new Viewport(this::drawFrame);
    private final Runnable redraw = viewport::redraw;

    ViewSkin(C control) {
        super(control);
        host = ViewHost.PART.of(control);
        surface = host.surface();
        addNodes(viewport);
        surface.connect(redraw);
    }

    @Override
    public void dispose() {
        surface.disconnect(redraw);
        super.dispose();
    }

    /** Arranges the viewport's nodes, in coordinates whose origin is the surface's. */
    abstract void draw();

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        paintFrame();
        placeViewport(x, y, width, height);
    }

    /** Places the viewport in a box that still includes the ring and the border. */
    final void placeViewport(double x, double y, double width, double height) {
        double inset = frameWidth();
        Bounds area =
                new BoundingBox(x + inset, y + inset, Math.max(0, width - 2 * inset), Math.max(0, height - 2 * inset));
        surface.place(frame.localToParent(frame.getLayoutBounds()), area);
        viewport.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
        viewport.requestLayout();
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left + snapSizeX(surface.naturalWidth()) + 2 * frameWidth() + right;
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return top + snapSizeY(surface.naturalHeight()) + 2 * frameWidth() + bottom;
    }

    @Override
    protected double computeMinWidth(double height, double top, double right, double bottom, double left) {
        return left + 2 * frameWidth() + right;
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        return top + 2 * frameWidth() + bottom;
    }

    /** Returns the colour of ordinary text in the control's present state. */
    final Paint foreground() {
        Paint paint = Paints.or(host.isInert() ? control.getDisabledForeground() : null, control.getForeground());
        return paint != null ? paint : Paints.contrast(frame.ground());
    }

    /** Puts the nodes of window items into the viewport, since they can be measured only in the scene. */
    void hostWindows() {}

    private void drawFrame() {
        hostWindows();
        surface.drawFrame(this::draw);
    }
}
