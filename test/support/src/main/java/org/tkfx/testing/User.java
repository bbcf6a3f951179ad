package org.tkfx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;

/**
 * Works the keyboard and the mouse through TestFX's robot, so that events take the path that real ones take. Each
 * method is called on the FX thread and returns when the events are handled and the window is laid out.
 */
public final class User {
    private static final long DOUBLE_CLICK_MILLIS = 550;
    private static final double DOUBLE_CLICK_REACH = 30;
    private static final FxRobot ROBOT = new FxRobot();

    private static Point2D pointer = Point2D.ZERO;
    private static Point2D lastPress = Point2D.ZERO;
    private static long lastPressTime;
    private static boolean used;

    private User() {}

    /** Types text into the focused node. */
    public static void type(String text) {
        act(robot -> robot.write(text, 0));
    }

    /** Presses the keys together, modifiers first, and releases them. */
    public static void push(KeyCode... keys) {
        act(robot -> robot.push(keys));
    }

    /** Runs the steps with a key held down. */
    public static void holding(KeyCode modifier, Runnable steps) {
        act(robot -> robot.press(modifier));
        steps.run();
        act(robot -> robot.release(modifier));
    }

    /** Moves the pointer to a point in the node's own coordinates, dragging if a button is down. */
    public static void moveTo(Node node, double x, double y) {
        pointer = node.localToScreen(x, y);
        act(robot -> robot.moveTo(pointer, Motion.DIRECT));
    }

    /** Moves the pointer to the middle of the node. */
    public static void moveTo(Node node) {
        moveTo(node, node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
    }

    /** Presses a button and keeps it down. */
    public static void press(MouseButton button) {
        press(button, 1);
    }

    /** Presses a button several times in quick succession, and keeps it down the last time. */
    public static void press(MouseButton button, int times) {
        long wait = lastPressTime + DOUBLE_CLICK_MILLIS - System.currentTimeMillis();
        if (wait > 0 && pointer.distance(lastPress) < DOUBLE_CLICK_REACH) {
            Fx.pause(wait);
        }
        // TestFX waits between presses, which on a busy machine would break a double click apart.
        Robot direct = new Robot();
        for (int i = 1; i < times; i++) {
            direct.mouseClick(button);
        }
        act(robot -> robot.press(button));
        lastPress = pointer;
        lastPressTime = System.currentTimeMillis();
    }

    /** Releases a button. */
    public static void release(MouseButton button) {
        act(robot -> robot.release(button));
    }

    /** Clicks a button where the pointer is. */
    public static void click(MouseButton button, int times) {
        press(button, times);
        release(button);
    }

    /** Clicks the first button at a point in the node's own coordinates. */
    public static void click(Node node, double x, double y) {
        moveTo(node, x, y);
        click(MouseButton.PRIMARY, 1);
    }

    /** Clicks the first button in the middle of the node. */
    public static void click(Node node) {
        moveTo(node);
        click(MouseButton.PRIMARY, 1);
    }

    /** Drags and drops between two points of the screen, as one gesture: the toolkit blocks from a drag to its drop. */
    public static void dragAndDrop(Point2D from, Point2D to) {
        pointer = to;
        List<Throwable> problems = Fx.uncaughtDuring(() -> act(robot -> robot.moveTo(from, Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(from.midpoint(to), Motion.DIRECT)
                .moveTo(to, Motion.DIRECT)
                .release(MouseButton.PRIMARY)));
        // Monocle ends a drop by leaving a view that it has just dropped on, which Glass does not expect.
        assertThat(problems)
                .allMatch(problem -> String.valueOf(problem.getMessage()).contains("dropTargetAssistant"));
    }

    static void releaseEverything() {
        if (used) {
            act(robot -> robot.release(new KeyCode[0]).release(new MouseButton[0]));
        }
        used = false;
        lastPressTime = 0;
    }

    private static void act(Function<FxRobot, FxRobot> gesture) {
        used = true;
        Fx.offThread(() -> gesture.apply(ROBOT));
        Fx.layout();
    }
}
