package org.tkfx.internal.paint;

import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.tkfx.internal.Callbacks;

/** A clipped area that draws itself once a frame, on request, without disturbing the layout of its ancestors. */
public final class Viewport extends Pane {
    private final Rectangle clip = new Rectangle();
    private final Runnable draw;
    private final Predicate<Node> isHosted;
    private boolean asked;
    private boolean drawing;
    private boolean askedWhileDrawing;

    /**
     * Creates a viewport whose {@code draw} arranges its children. Only the program's embedded nodes, which {@code
     * isHosted} picks out, can ask for a frame by wanting another size.
     */
    public Viewport(Runnable draw, Predicate<Node> isHosted) {
        this.draw = draw;
        this.isHosted = isHosted;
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
    public void requestLayout() {
        if (drawing) {
            askedWhileDrawing = true;
        } else {
            super.requestLayout();
        }
    }

    @Override
    protected void layoutChildren() {
        asked = false;
        askedWhileDrawing = false;
        drawing = true;
        // JavaFX never lays a scene out again once an exception has left a layout.
        Callbacks.run(draw);
        boolean addedOwnNodes = unmanageOwnNodes();
        drawing = false;
        // Adding a managed node asks for a layout, so a skin that makes new nodes in each frame would never rest.
        if (askedWhileDrawing && (asked || !addedOwnNodes)) {
            requestLayout();
        }
    }

    /** Takes the skin's own nodes out of JavaFX's layout, and returns whether any was still in it. */
    private boolean unmanageOwnNodes() {
        boolean any = false;
        for (Node child : getChildren()) {
            if (child.isManaged()
                    && !isHosted.test(child)
                    && !child.managedProperty().isBound()) {
                child.setManaged(false);
                any = true;
            }
        }
        return any;
    }
}
