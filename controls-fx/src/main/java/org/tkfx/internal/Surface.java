package org.tkfx.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.event.EventType;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.event.ViewEvent;

/**
 * The area in which a control shows its content, in the control's coordinates. The control computes its geometry
 * against it, and the skin draws it. Until its first layout, it has its natural size.
 */
public final class Surface {
    /** How a skin gets it. */
    public static final Access<Surface> ACCESS = new Access<>();

    /**
     * Whether the thread is drawing a surface. One frame can scroll other widgets, through a scrollbar that they share.
     */
    private static final ThreadLocal<Boolean> FRAME_RUNNING = ThreadLocal.withInitial(() -> false);

    private final Control control;
    private final DoubleSupplier naturalWidth;
    private final DoubleSupplier naturalHeight;
    private final List<ViewProperty> views = new ArrayList<>(2);
    private Listener listener = new Listener() {};
    private @Nullable Bounds area;
    private @Nullable Bounds frame;
    private boolean placedBySkin;

    /** How to ask the skin for a frame; null with no skin, or with one that knows nothing of the surface. */
    private @Nullable Runnable redraw;

    /** The last scroll to a place, until something else has changed after the frame that showed it. */
    private @Nullable Runnable lastScroll;

    private boolean lastScrollShown;

    /** Whether that scroll was worked out for another size than the next frame has. */
    private boolean repeatsScroll = true;

    /** Whether anything has asked for a frame since the last one, as opposed to a mere layout. */
    private boolean invalid;

    private boolean drawing;

    /** What a widget's parts do around each frame, under any skin, and after each scroll. */
    public interface Listener {
        /** Brings the content's sizes up to date. */
        default void measure() {}

        /** Does what depends on the view, which is final now. The skin draws next. */
        default void prepare() {}

        /** Hears that the skin has drawn. */
        default void drawn() {}

        /** Hears that the program or the user has scrolled. */
        default void scrolled() {}
    }

    /** Creates the surface of a control whose content asks for this size. */
    public Surface(Control control, DoubleSupplier naturalWidth, DoubleSupplier naturalHeight) {
        this.control = control;
        this.naturalWidth = naturalWidth;
        this.naturalHeight = naturalHeight;
    }

    /** Says who hears of frames and scrolls. */
    public void setListener(Listener listener) {
        this.listener = listener;
    }

    /** Returns the width that the content asks for. */
    public double naturalWidth() {
        return Callbacks.get(naturalWidth::getAsDouble, 0.0);
    }

    /** Returns the height that the content asks for. */
    public double naturalHeight() {
        return Callbacks.get(naturalHeight::getAsDouble, 0.0);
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
        return area == null ? naturalWidth() : area.getWidth();
    }

    /** Returns the height. */
    public double height() {
        return area == null ? naturalHeight() : area.getHeight();
    }

    /** Converts a box from the surface's coordinates to the control's. */
    public Bounds toControl(Bounds box) {
        return new BoundingBox(x() + box.getMinX(), y() + box.getMinY(), box.getWidth(), box.getHeight());
    }

    /** Converts a point from the control's coordinates to the surface's. */
    public Point2D fromControl(double x, double y) {
        return new Point2D(x - x(), y - y());
    }

    /** Returns whether a layout has given the surface its real size. */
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

    /** Scrolls from wherever the view is now. */
    public void scroll(Runnable move) {
        Threads.check(control);
        move.run();
        lastScroll = null;
        invalidate();
        listener.scrolled();
    }

    /** Scrolls to a place now and, if the control has yet to learn its real size, again in its first frame. */
    public void scrollTo(Runnable move) {
        scroll(move);
        lastScroll = move;
        lastScrollShown = false;
    }

    /** Keeps the last scroll from being repeated after a frame, since its index now names something else. */
    public void forgetScroll() {
        if (isPlaced()) {
            lastScroll = null;
        }
    }

    /** Has the next frame scroll to the last place again, since a scrollbar has just changed the room. */
    public void repeatScroll() {
        repeatsScroll = true;
    }

    /** Asks for the content to be drawn in the next frame. A default skin does that without a layout around it. */
    public void invalidate() {
        if (drawing) {
            return;
        }
        invalid = true;
        if (lastScrollShown) {
            lastScroll = null;
        }
        if (redraw != null) {
            redraw.run();
        } else if (control.getSkin() != null) {
            control.requestLayout();
        }
        if (control.getSkin() == null || control.getScene() == null) {
            // No frame is coming that would tell the listeners.
            views.forEach(ViewProperty::publishIfObserved);
        }
    }

    /** Asks a connected skin for a frame although the content is the same, since a node in it wants a layout. */
    public void redraw() {
        if (redraw != null) {
            redraw.run();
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

    /** Returns whether the frame that is being prepared was asked for, and does not merely follow a layout. */
    public boolean isInvalid() {
        return invalid;
    }

    /** Returns whether the code of {@link #whileDrawing} is running. */
    public boolean isDrawing() {
        return drawing;
    }

    /** Connects a skin that places the surface and draws its frames; {@code redraw} asks it for one. */
    public void connect(Runnable redraw) {
        this.redraw = redraw;
    }

    /** Forgets the skin that was connected with {@code redraw}, unless another has taken its place. */
    public void disconnect(Runnable redraw) {
        if (redraw.equals(this.redraw)) {
            this.redraw = null;
            area = null;
            frame = null;
            repeatsScroll = true;
            lastScroll = null;
            control.requestLayout();
        }
    }

    /** Takes the result of a connected skin's layout. */
    public void place(Bounds frame, Bounds area) {
        this.frame = frame;
        this.area = area;
        placedBySkin = true;
    }

    /**
     * Runs a skin's layout, and gives the surface its usual area unless the skin chooses another. For a skin that is
     * not connected, that layout is the frame.
     */
    public void layOut(Runnable skinLayout, Supplier<Bounds> usualArea) {
        if (redraw == null) {
            place(control.getLayoutBounds(), usualArea.get());
            drawFrame(skinLayout);
            return;
        }
        placedBySkin = false;
        skinLayout.run();
        if (!placedBySkin) {
            place(control.getLayoutBounds(), usualArea.get());
        }
    }

    /** Gets the content ready, has the skin draw it, and tells the listeners of the view. */
    public void drawFrame(Runnable draw) {
        boolean outer = FRAME_RUNNING.get();
        FRAME_RUNNING.set(true);
        try {
            runFrame(draw);
        } finally {
            FRAME_RUNNING.set(outer);
        }
    }

    /** Returns whether the caller runs within the frame of this or any other surface. */
    public static boolean isAnyFrameRunning() {
        return FRAME_RUNNING.get();
    }

    private void runFrame(Runnable draw) {
        listener.measure();
        if (repeatsScroll && lastScroll != null) {
            lastScroll.run();
        }
        repeatsScroll = false;
        lastScrollShown = true;
        listener.prepare();
        invalid = false;
        draw.run();
        listener.drawn();
        views.forEach(ViewProperty::publish);
    }
}
