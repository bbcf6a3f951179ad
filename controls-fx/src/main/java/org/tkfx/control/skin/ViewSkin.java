package org.tkfx.control.skin;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Paint;
import org.tkfx.control.TkView;
import org.tkfx.internal.Surface;
import org.tkfx.internal.ViewHost;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.paint.Viewport;

/**
 * A skin that draws its control's content in a viewport inside the frame. Wherever it places the viewport, the control
 * computes its view, its boxes and the mouse's targets for that area.
 *
 * <p>To add nodes beside the content, extend a default skin and give the viewport the rest of the room:
 *
 * <pre>{@code
 * protected void placeViewport(double x, double y, double width, double height) {
 *     super.placeViewport(x + 20, y, width - 20, height);
 *     icon.relocate(x + frameWidth(), y + frameWidth());
 * }
 * }</pre>
 *
 * <p>To draw the content itself, extend this class and implement {@link #draw}.
 *
 * @param <C> the class of the control
 */
public abstract class ViewSkin<C extends TkView> extends FramedSkin<C> {
    final ViewHost host;
    final Surface surface;
    final Viewport viewport = new Viewport(this::drawFrame, this::hosts);
    private final Runnable redraw = viewport::redraw;

    /** Creates a skin for a control. */
    protected ViewSkin(C control) {
        super(control);
        host = ViewHost.ACCESS.of(control);
        surface = host.surface();
        addNodes(viewport);
        surface.connect(redraw);
    }

    @Override
    public void dispose() {
        surface.disconnect(redraw);
        super.dispose();
    }

    /**
     * Arranges the viewport's nodes. It is called at most once a frame, after a change of the content, the selection,
     * the view or an option, and must change no data. The viewport's {@code parentToLocal} converts the control's
     * boxes.
     */
    protected abstract void draw();

    /** Returns the pane that holds the content's nodes. It clips them, and leaves their layout to {@link #draw}. */
    protected final Pane getViewport() {
        return viewport;
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        paintFrame();
        placeViewport(x, y, width, height);
    }

    /**
     * Places the viewport in a box of the control, less the {@linkplain #frameWidth frame's width} on each side. Call
     * it in each layout, after the frame is painted. Every default skin does, so a subclass can override it to keep
     * some of the box.
     */
    protected void placeViewport(double x, double y, double width, double height) {
        double inset = frameWidth();
        Bounds area =
                new BoundingBox(x + inset, y + inset, Math.max(0, width - 2 * inset), Math.max(0, height - 2 * inset));
        // A skin may paint no frame at all.
        surface.place(frame.getWidth() > 0 ? frame.box() : control.getLayoutBounds(), area);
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
    protected final Paint foreground() {
        Paint paint = Paints.or(host.isInert() ? control.getDisabledForeground() : null, control.getForeground());
        return paint != null ? paint : Paints.contrast(frame.ground());
    }

    /** Lets the program's embedded nodes into the viewport, since they can be measured only in the scene. */
    void hostWindows() {}

    /** Returns whether a node in the viewport is the program's: that of a window item or an embedded window. */
    boolean hosts(Node node) {
        return false;
    }

    /** Tells a screen reader of what has changed in this frame. */
    void announceChanges() {}

    private void drawFrame() {
        hostWindows();
        surface.drawFrame(this::draw);
        announceChanges();
    }
}
