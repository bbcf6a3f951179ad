package org.tkfx.control;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.Repeater;

/** Scrolls a list or a grid for as long as a drag stays beyond one of its edges. */
final class EdgeScroller {
    private static final Duration INTERVAL = Duration.millis(50);

    private final ItemView view;
    private final Consumer<Point2D> follow;
    private final Supplier<Point2D> frozen;
    private final Repeater repeater;
    private Point2D pointer = Point2D.ZERO;

    /** {@code follow} gets the pointer, in the control's coordinates, after each move of it or of the view. */
    EdgeScroller(ItemView view, Consumer<Point2D> follow) {
        this(view, follow, () -> Point2D.ZERO);
    }

    /** {@code frozen} gives the corner of the part that scrolls. */
    EdgeScroller(ItemView view, Consumer<Point2D> follow, Supplier<Point2D> frozen) {
        this.frozen = frozen;
        this.view = view;
        this.follow = follow;
        repeater = new Repeater(view);
    }

    void dragged(MouseEvent event) {
        pointer = new Point2D(event.getX(), event.getY());
        follow.accept(pointer);
        if (stepsAcross() == 0 && stepsDown() == 0) {
            stop();
        } else if (!repeater.isRunning()) {
            repeater.start(INTERVAL, INTERVAL, this::scroll);
        }
    }

    void stop() {
        repeater.stop();
    }

    private void scroll() {
        view.xviewScroll(stepsAcross(), ScrollUnit.UNITS);
        view.yviewScroll(stepsDown(), ScrollUnit.UNITS);
        follow.accept(pointer);
    }

    private int stepsAcross() {
        double start = frozen.get().getX();
        return steps(pointer.getX() - view.surface.x() - start, view.surface.width() - start, view.xScroller());
    }

    private int stepsDown() {
        double start = frozen.get().getY();
        return steps(pointer.getY() - view.surface.y() - start, view.surface.height() - start, view.yScroller());
    }

    /** The further out the pointer is, the faster. */
    private static int steps(double position, double length, Scroller axis) {
        double beyond = position < 0 ? position : Math.max(0, position - length);
        return (int) (Math.signum(beyond) * Math.ceil(Math.abs(beyond) / axis.unit()));
    }
}
