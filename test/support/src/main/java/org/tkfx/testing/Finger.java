package org.tkfx.testing;

import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;

/**
 * Makes up what a touch screen and a touchpad send. As in a scene, a whole gesture goes to the node on which it began.
 * Points are in the given node's coordinates.
 */
public final class Finger {
    private static final int STEPS = 20;

    private Finger() {}

    /** Touches a point of the screen, and lifts off. */
    public static void tap(Node node, double x, double y) {
        Point2D at = node.localToScene(x, y);
        Node target = Events.pick(node, at);
        mouse(target, MouseEvent.MOUSE_PRESSED, at, true);
        mouse(target, MouseEvent.MOUSE_RELEASED, at, true);
        mouse(target, MouseEvent.MOUSE_CLICKED, at, true);
        Fx.layout();
    }

    /** Slides over the screen, which gives a direct scroll gesture, and mouse events that are marked as synthesized. */
    public static void slide(Node node, double x, double y, double right, double down) {
        Point2D at = node.localToScene(x, y);
        Point2D step = new Point2D(right / STEPS, down / STEPS);
        Node target = Events.pick(node, at);
        mouse(target, MouseEvent.MOUSE_PRESSED, at, true);
        target.fireEvent(Events.scrollEvent(ScrollEvent.SCROLL_STARTED, at, Point2D.ZERO, true));
        for (int i = 0; i < STEPS; i++) {
            at = at.add(step);
            target.fireEvent(Events.scrollEvent(ScrollEvent.SCROLL, at, step, true));
            mouse(target, MouseEvent.MOUSE_DRAGGED, at, false);
            Fx.layout();
        }
        target.fireEvent(Events.scrollEvent(ScrollEvent.SCROLL_FINISHED, at, Point2D.ZERO, true));
        mouse(target, MouseEvent.MOUSE_RELEASED, at, false);
        mouse(target, MouseEvent.MOUSE_CLICKED, at, false);
        Fx.layout();
    }

    /** Swipes a touchpad while the pointer rests on a point. */
    public static void swipe(Node node, double x, double y, double right, double down) {
        Point2D at = node.localToScene(x, y);
        Node target = Events.pick(node, at);
        target.fireEvent(Events.scrollEvent(ScrollEvent.SCROLL_STARTED, at, Point2D.ZERO, false));
        for (int i = 0; i < STEPS; i++) {
            target.fireEvent(
                    Events.scrollEvent(ScrollEvent.SCROLL, at, new Point2D(right / STEPS, down / STEPS), false));
            Fx.layout();
        }
        target.fireEvent(Events.scrollEvent(ScrollEvent.SCROLL_FINISHED, at, Point2D.ZERO, false));
    }

    private static void mouse(Node target, EventType<MouseEvent> type, Point2D at, boolean still) {
        boolean down = type.equals(MouseEvent.MOUSE_PRESSED) || type.equals(MouseEvent.MOUSE_DRAGGED);
        target.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                at.getX(),
                at.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                down,
                false,
                false,
                true,
                false,
                still,
                new PickResult(target, at.getX(), at.getY())));
    }
}
