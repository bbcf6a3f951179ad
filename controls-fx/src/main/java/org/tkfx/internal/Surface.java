package org.tkfx.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.event.ViewEvent;

/**
 * The area in which a control shows its content, in the control's coordinates. The skin says where it is and draws
 * it; the control computes its geometry against it. Until a skin has placed it, it has its natural size.
 */
public final class Surface {
    private final Node control;
    private final Content content;
    private final List<ViewProperty> views = new ArrayList<>(2);
    private @Nullable Bounds area;
    private @Nullable Bounds frame;
    private @Nullable Runnable redraw;
    private boolean drawing;

    /** The control's side. */
    public interface Content {
        /** Returns the width that the content asks for. */
        double naturalWidth();

        /** Returns the height that the content asks for. */
        double naturalHeight();
    }

    /** Creates the surface of a control. */
    public Surface(Node control, Content content) {
        this.control = control;
        this.content = content;
    }

    /** Returns what the surface shows. */
    public Content content() {
        return content;
    }

    /** Returns the left edge. */
    public double x() {
        return area == null ? 0 : area.getMinX();
    }

    /** Returns the top edge. */
    public double y() {
        return area == null ? 0 : area.getMinY();
    }

    /** Returns the width. */
    public double width() {
        return area == null ? content.naturalWidth() : area.getWidth();
    }

    /** Returns the height. */
    public double height() {
        return area == null ? content.naturalHeight() : area.getHeight();
    }

    /** Returns whether a skin has given the surface its real size. */
    public boolean isPlaced() {
        return area != null;
    }

    /** Returns whether a point of the control lies on the content or the frame around it. */
    public boolean covers(double x, double y) {
        return frame == null || frame.contains(x, y);
    }

    /** Returns the fractions of one axis as a property, whose listeners hear of a change once a frame. */
    public ViewProperty addView(String name, EventType<ViewEvent> change, Supplier<ViewFractions> fractions) {
        ViewProperty view = new ViewProperty(control, name, change, fractions);
        views.add(view);
        return view;
    }

    /** Asks for the content to be drawn in the next frame, without disturbing the layout around the control. */
    public void invalidate() {
        if (drawing) {
            return;
        }
        if (redraw != null) {
            redraw.run();
        }
        if (redraw == null || control.getScene() == null) {
            // No frame is coming that would tell the listeners.
            views.forEach(ViewProperty::publishIfObserved);
        }
    }

    /** Runs code at the start of a frame. What it changes is drawn in that frame, and so asks for no other. */
    public void whileDrawing(Runnable code) {
        drawing = true;
        try {
            code.run();
        } finally {
            drawing = false;
        }
    }

    /** Returns whether the code of {@link #whileDrawing} is running. */
    public boolean isDrawing() {
        return drawing;
    }

    /** Connects a skin, which {@code redraw} asks for a frame. */
    public void connect(Runnable redraw) {
        this.redraw = redraw;
    }

    /** Forgets the skin that was connected with {@code redraw}, unless another has taken its place. */
    public void disconnect(Runnable redraw) {
        if (redraw.equals(this.redraw)) {
            this.redraw = null;
            area = null;
            frame = null;
        }
    }

    /** Takes the result of the skin's layout. */
    public void place(Bounds frame, Bounds area) {
        this.frame = frame;
        this.area = area;
    }

    /** Takes note that the skin has drawn a frame. */
    public void drawn() {
        views.forEach(ViewProperty::publish);
    }
}
