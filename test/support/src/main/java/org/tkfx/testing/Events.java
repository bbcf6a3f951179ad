package org.tkfx.testing;

import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;

/** Sends a node made-up input events: quicker than the robot, and able to say what a headless keyboard cannot. */
public final class Events {
    private Events() {}

    /** Types each character of the text. */
    public static void type(Node node, String text, KeyCode... modifiers) {
        text.codePoints()
                .forEach(c -> fireKey(node, KeyEvent.KEY_TYPED, Character.toString(c), KeyCode.UNDEFINED, modifiers));
    }

    /** Presses and releases a key. */
    public static void key(Node node, KeyCode key, KeyCode... modifiers) {
        fireKey(node, KeyEvent.KEY_PRESSED, KeyEvent.CHAR_UNDEFINED, key, modifiers);
        fireKey(node, KeyEvent.KEY_RELEASED, KeyEvent.CHAR_UNDEFINED, key, modifiers);
    }

    /** Sends a first-button event to the innermost node at a point in the given node's coordinates. */
    public static void mouse(Node node, EventType<MouseEvent> type, double x, double y, KeyCode... modifiers) {
        List<KeyCode> held = List.of(modifiers);
        Point2D scene = node.localToScene(x, y);
        Point2D screen = node.localToScreen(x, y);
        Node target = pick(node, scene);
        boolean down = !type.equals(MouseEvent.MOUSE_RELEASED);
        target.fireEvent(new MouseEvent(
                type,
                scene.getX(),
                scene.getY(),
                screen.getX(),
                screen.getY(),
                MouseButton.PRIMARY,
                1,
                held.contains(KeyCode.SHIFT),
                held.contains(KeyCode.CONTROL),
                held.contains(KeyCode.ALT),
                held.contains(KeyCode.META),
                down,
                false,
                false,
                false,
                false,
                false,
                new PickResult(target, scene.getX(), scene.getY())));
    }

    /** Scrolls by pixels as a touchpad does; positive values move the content right or down. */
    public static void scroll(Node node, double deltaX, double deltaY) {
        Bounds bounds = node.getLayoutBounds();
        Point2D scene = node.localToScene(bounds.getCenterX(), bounds.getCenterY());
        pick(node, scene).fireEvent(scrollEvent(ScrollEvent.SCROLL, scene, new Point2D(deltaX, deltaY), false));
    }

    /** Turns the wheel as Windows reports it, by lines or pages; positive values move the content down. */
    public static void wheel(Node node, double count, ScrollEvent.VerticalTextScrollUnits units) {
        Bounds bounds = node.getLayoutBounds();
        Point2D scene = node.localToScene(bounds.getCenterX(), bounds.getCenterY());
        double pixels = units == ScrollEvent.VerticalTextScrollUnits.LINES ? count * 40 / 3 : count * 40;
        pick(node, scene)
                .fireEvent(scrollEvent(ScrollEvent.SCROLL, scene, new Point2D(0, pixels), false, units, count));
    }

    /** Asks for the context menu at a point in the node's coordinates, which the headless toolkit never does itself. */
    public static void contextMenu(Node node, double x, double y) {
        Point2D scene = node.localToScene(x, y);
        Point2D screen = node.localToScreen(x, y);
        pick(node, scene)
                .fireEvent(new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                        scene.getX(),
                        scene.getY(),
                        screen.getX(),
                        screen.getY(),
                        false,
                        null));
    }

    /** Reports the text that an input method is composing, and what it has just committed. */
    public static void compose(Node node, String composed, String committed) {
        List<InputMethodTextRun> runs = composed.isEmpty()
                ? List.of()
                : List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW));
        node.fireEvent(
                new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, composed.length()));
    }

    private static void fireKey(
            Node node, EventType<KeyEvent> type, String character, KeyCode key, KeyCode[] modifiers) {
        List<KeyCode> held = List.of(modifiers);
        node.fireEvent(new KeyEvent(
                type,
                character,
                "",
                key,
                held.contains(KeyCode.SHIFT),
                held.contains(KeyCode.CONTROL),
                held.contains(KeyCode.ALT),
                held.contains(KeyCode.META)));
    }

    static ScrollEvent scrollEvent(EventType<ScrollEvent> type, Point2D scene, Point2D delta, boolean direct) {
        return scrollEvent(type, scene, delta, direct, ScrollEvent.VerticalTextScrollUnits.NONE, 0);
    }

    private static ScrollEvent scrollEvent(
            EventType<ScrollEvent> type,
            Point2D scene,
            Point2D delta,
            boolean direct,
            ScrollEvent.VerticalTextScrollUnits units,
            double count) {
        return new ScrollEvent(
                type,
                scene.getX(),
                scene.getY(),
                0,
                0,
                false,
                false,
                false,
                false,
                direct,
                false,
                delta.getX(),
                delta.getY(),
                delta.getX(),
                delta.getY(),
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                units,
                count,
                0,
                null);
    }

    static Node pick(Node node, Point2D scene) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        for (int i = children.size() - 1; i >= 0; i--) {
            Node child = children.get(i);
            if (child.isVisible() && !child.isMouseTransparent() && child.contains(child.sceneToLocal(scene))) {
                return pick(child, scene);
            }
        }
        return node;
    }
}
