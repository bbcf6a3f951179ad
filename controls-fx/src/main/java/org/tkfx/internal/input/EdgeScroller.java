package org.tkfx.internal.input;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntConsumer;
import javafx.geometry.Point2D;
import javafx.util.Duration;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.Surface;
import org.tkfx.internal.ViewHost;

/** Scrolls a widget for as long as a drag stays beyond one of its edges. */
public final class EdgeScroller {
    private static final Duration INTERVAL = Duration.millis(50);
    private static final int STEADY_UNITS = 2;

    private final Surface surface;
    private final Axis across;
    private final Axis down;
    private final Consumer<Point2D> follow;
    private final Repeater repeater;
    private Point2D pointer = Point2D.ZERO;

    /**
     * How one direction scrolls.
     *
     * @param frozen gives the room at the surface's start that does not scroll, and so counts as beyond the edge
     * @param pace gives the units of one step, from the pixels by which the pointer is beyond the edge
     * @param scroll moves the view by units
     */
    public record Axis(DoubleSupplier frozen, DoubleToIntFunction pace, IntConsumer scroll) {
        /** Returns an axis that scrolls at one speed, as Tk's editors do. */
        public static Axis steady(IntConsumer scroll) {
            return new Axis(() -> 0, distance -> STEADY_UNITS, scroll);
        }

        /** Returns an axis that scrolls faster the further out the pointer is. */
        public static Axis accelerating(Surface surface, Scroller scroller, DoubleSupplier frozen) {
            return new Axis(
                    frozen,
                    distance -> (int) Math.ceil(distance / scroller.unit()),
                    units -> surface.scroll(() -> scroller.scroll(units, ScrollUnit.UNITS)));
        }

        private int stepAt(double position, double length) {
            double start = frozen.getAsDouble();
            double beyond = position < start ? position - start : Math.max(0, position - length);
            return (int) Math.signum(beyond) * pace.applyAsInt(Math.abs(beyond));
        }
    }

    /** {@code follow} gets the pointer, in the control's coordinates, after each move of it or of the view. */
    public EdgeScroller(ViewHost host, Axis across, Axis down, Consumer<Point2D> follow) {
        this.across = across;
        this.down = down;
        this.follow = follow;
        surface = host.surface();
        repeater = new Repeater(host.control());
    }

    /** Returns a scroller for a widget of which nothing is frozen, which is faster the further out the pointer is. */
    public static EdgeScroller accelerating(ViewHost host, Scroller across, Scroller down, Consumer<Point2D> follow) {
        return new EdgeScroller(
                host,
                Axis.accelerating(host.surface(), across, () -> 0),
                Axis.accelerating(host.surface(), down, () -> 0),
                follow);
    }

    /** Follows the drag to a point of the control. */
    public void dragged(Point2D point) {
        if (repeater.isRunning() && point.equals(pointer)) {
            return;
        }
        pointer = point;
        follow.accept(pointer);
        if (stepAcross() == 0 && stepDown() == 0) {
            stop();
        } else if (!repeater.isRunning()) {
            repeater.start(INTERVAL, INTERVAL, this::scroll);
        }
    }

    /** Stops scrolling, since the drag is over. */
    public void stop() {
        repeater.stop();
    }

    private void scroll() {
        down.scroll().accept(stepDown());
        across.scroll().accept(stepAcross());
        follow.accept(pointer);
    }

    private int stepAcross() {
        return across.stepAt(pointer.getX() - surface.x(), surface.width());
    }

    private int stepDown() {
        return down.stepAt(pointer.getY() - surface.y(), surface.height());
    }
}
