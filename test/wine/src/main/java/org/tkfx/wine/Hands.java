package org.tkfx.wine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.robot.Robot;
import org.tkfx.testing.Fx;

/**
 * Works the keyboard and the mouse through Windows' SendInput, so that JavaFX makes its events of real window messages.
 * Each method returns once its event has arrived.
 */
final class Hands {
    private static final int STEP_MILLIS = 100;
    private static final int WM_CHAR = 0x102;

    private Hands() {}

    /** Shows the node alone in a window, and waits until it has the focus. */
    static <T extends Node> T focus(T node) {
        Fx.show(node);
        node.requestFocus();
        Fx.await("the control has the focus", node::isFocused);
        return node;
    }

    /** Presses one chord after another, as in {@code "CONTROL+RIGHT SHIFT+END"}. */
    static void push(Node node, String chords) {
        for (String chord : chords.split(" ", -1)) {
            List<KeyCode> keys =
                    Arrays.stream(chord.split("\\+")).map(KeyCode::valueOf).toList();
            deliver(node, KeyEvent.KEY_RELEASED, event -> event.getCode() == keys.get(0), () -> pushUnseen(keys));
        }
    }

    /** Presses keys together, and does not wait: a menu may take their events. */
    static void pushUnseen(List<KeyCode> keys) {
        Robot robot = new Robot();
        keys.forEach(robot::keyPress);
        for (int i = keys.size() - 1; i >= 0; i--) {
            robot.keyRelease(keys.get(i));
        }
    }

    /**
     * Types a character with AltGr, which Windows reports as Control with Alt. Wine makes no character of those, so
     * this posts the one that Windows would.
     */
    static void typeWithAltGr(Node node, KeyCode key, char character) {
        EventHandler<KeyEvent> translate = event -> {
            if (event.getCode() == key) {
                Win32.number(
                        "user32", "PostMessageW", Win32.handle("user32", "GetFocus"), WM_CHAR, (long) character, 1L);
            }
        };
        node.getScene().addEventFilter(KeyEvent.KEY_PRESSED, translate);
        deliver(
                node,
                KeyEvent.KEY_TYPED,
                event -> event.isControlDown() && event.isAltDown(),
                () -> push(node, "CONTROL+ALT+" + key));
        node.getScene().removeEventFilter(KeyEvent.KEY_PRESSED, translate);
    }

    /** Turns the wheel over the node, a notch at a time; towards the user if the count is positive. */
    static void turnWheel(Node node, int notches) {
        Bounds box = node.localToScreen(node.getLayoutBounds());
        Robot robot = new Robot();
        perform(moveTo(robot, new Point2D(box.getCenterX(), box.getCenterY())));
        for (int i = 0; i < Math.abs(notches); i++) {
            deliver(node, ScrollEvent.SCROLL, event -> true, () -> robot.mouseWheel(Integer.signum(notches)));
        }
    }

    /** Drags from a point of the screen. */
    static void drag(Point2D from, double across, double down) {
        Robot robot = new Robot();
        List<Runnable> steps = new ArrayList<>(moveTo(robot, from));
        steps.add(() -> robot.mousePress(MouseButton.PRIMARY));
        steps.addAll(moveTo(robot, from.add(across / 2, down / 2)));
        steps.addAll(moveTo(robot, from.add(across, down)));
        steps.add(() -> robot.mouseRelease(MouseButton.PRIMARY));
        perform(steps);
    }

    /** Twice, since under Wine the X server's report of one move may undo the next. */
    private static List<Runnable> moveTo(Robot robot, Point2D point) {
        return Collections.nCopies(2, () -> robot.mouseMove(point));
    }

    /** Paces the steps from another thread, as Windows keeps the FX thread in a loop while a frame is dragged. */
    private static void perform(List<Runnable> steps) {
        Fx.offThread(() -> {
            for (Runnable step : steps) {
                Fx.call(Executors.callable(step));
                Thread.sleep(STEP_MILLIS);
            }
            return steps;
        });
    }

    private static <E extends Event> void deliver(Node node, EventType<E> type, Predicate<E> last, Runnable gesture) {
        boolean[] arrived = {false};
        EventHandler<E> watch = event -> arrived[0] |= last.test(event);
        node.getScene().addEventFilter(type, watch);
        gesture.run();
        Fx.await(type + " arrives", () -> arrived[0]);
        node.getScene().removeEventFilter(type, watch);
        Fx.layout();
    }
}
