package org.tkfx.internal.paint;

import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;

/** A clipped area that draws itself once a frame, on request, without disturbing the layout of its ancestors. */
public final class Viewport extends Pane {
    private final Rectangle clip = new Rectangle();
    private final Runnable draw;
    private boolean asked;

    /** Creates a viewport whose {@code draw} arranges its children, which should be unmanaged. */
    public Viewport(Runnable draw) {
        this.draw = draw;
        getStyleClass().add("viewport");
        setManaged(false);
        clip.setSmooth(false);
        setClip(clip);
    }

    /**
     * Asks for a frame. Asking again before it comes costs next to nothing, where a layout request would climb to the
     * scene.
     */
    public void redraw() {
        if (!asked || !isNeedsLayout()) {
            asked = true;
            requestLayout();
        }
    }

    @Override
    public void resize(double width, double height) {
        super.resize(width, height);
        clip.setWidth(width);
        clip.setHeight(height);
    }

    @Override
    protected void layoutChildren() {
        asked = false;
        draw.run();
    }
}
