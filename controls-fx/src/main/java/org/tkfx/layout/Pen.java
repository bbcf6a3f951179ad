package org.tkfx.layout;

import javafx.geometry.Point2D;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import org.tkfx.core.form.Axis;
import org.tkfx.core.parse.Numbers;

/** Adds the figures of an {@link AttachmentsOverlay} to one path. Each runs along an axis, at one place across it. */
record Pen(Path path) {
    /** Half the width of the diamond at an anchor point, and of a spring. */
    static final double KNOB = 3;

    private static final double TURN_LENGTH = 4;
    private static final int MOST_TURNS = 16;

    static Point2D point(Axis axis, double along, double across) {
        return axis == Axis.X ? new Point2D(along, across) : new Point2D(across, along);
    }

    void clear() {
        path.getElements().clear();
    }

    void line(Axis axis, double from, double to, double across) {
        moveTo(axis, from, across);
        lineTo(axis, to, across);
    }

    void tie(Axis axis, double side, double anchor, double across) {
        line(axis, side, anchor, across);
        knob(axis, anchor, across);
    }

    void spring(Axis axis, double side, double anchor, double across) {
        int turns = (int) Numbers.clamp(Math.abs(anchor - side) / TURN_LENGTH, 2, MOST_TURNS);
        moveTo(axis, side, across);
        for (int turn = 0; turn < turns; turn++) {
            lineTo(axis, side + (anchor - side) * (turn + 0.5) / turns, across + (turn % 2 == 0 ? KNOB : -KNOB));
        }
        lineTo(axis, anchor, across);
        knob(axis, anchor, across);
    }

    /** Every diamond is drawn the same way round, or two in one place would leave a hole. */
    private void knob(Axis axis, double along, double across) {
        Point2D centre = point(axis, along, across);
        moveTo(Axis.X, centre.getX() - KNOB, centre.getY());
        lineTo(Axis.X, centre.getX(), centre.getY() - KNOB);
        lineTo(Axis.X, centre.getX() + KNOB, centre.getY());
        lineTo(Axis.X, centre.getX(), centre.getY() + KNOB);
        path.getElements().add(new ClosePath());
    }

    private void moveTo(Axis axis, double along, double across) {
        Point2D point = point(axis, centreOfPixel(along), centreOfPixel(across));
        path.getElements().add(new MoveTo(point.getX(), point.getY()));
    }

    private void lineTo(Axis axis, double along, double across) {
        Point2D point = point(axis, centreOfPixel(along), centreOfPixel(across));
        path.getElements().add(new LineTo(point.getX(), point.getY()));
    }

    private static double centreOfPixel(double position) {
        return Math.floor(position) + 0.5;
    }
}
