package org.tkfx.internal.input;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/**
 * Passes presses, drags and releases on as the user means them. A Mac's Control-click comes as one of the second
 * button. A finger that moves is scrolling and comes not at all, so a finger's press comes only as it lifts.
 */
public final class Presses {
    /** How far a finger may slip in a tap. */
    private static final double TAP_SLACK = 8;

    private final Consumer<MouseEvent> pressed;
    private final Consumer<MouseEvent> dragged;
    private final Consumer<MouseEvent> released;
    private Predicate<MouseEvent> onHandle = press -> false;
    private Stroke stroke = Stroke.PLAIN;

    /** The press of a finger that may yet turn out to be a tap. */
    private @Nullable MouseEvent touch;

    private enum Stroke {
        PLAIN,
        CONTROL_CLICK,
        FINGER,
        FINGER_ON_HANDLE
    }

    /** Creates a listener that passes the events to these three. */
    public Presses(Consumer<MouseEvent> pressed, Consumer<MouseEvent> dragged, Consumer<MouseEvent> released) {
        this.pressed = pressed;
        this.dragged = dragged;
        this.released = released;
    }

    /** Returns the button that a click stands for. */
    public static MouseButton buttonOf(MouseEvent click) {
        return isControlClick(click) ? MouseButton.SECONDARY : click.getButton();
    }

    /** Names the places, such as a column's border, at which a finger drags as the mouse does and does not scroll. */
    public Presses withHandles(Predicate<MouseEvent> isOnHandle) {
        onHandle = isOnHandle;
        return this;
    }

    /** Listens among a control's handlers. */
    public void handle(Node control) {
        control.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        control.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        control.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        control.addEventFilter(ScrollEvent.SCROLL, this::scrolled);
    }

    /** Listens among a control's filters. A tap whose press is consumed there never reaches the handlers. */
    public void filter(Node control) {
        control.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        control.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        control.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        control.addEventFilter(ScrollEvent.SCROLL, this::scrolled);
    }

    private void press(MouseEvent event) {
        if (event.isSynthesized()) {
            stroke = onHandle.test(event) ? Stroke.FINGER_ON_HANDLE : Stroke.FINGER;
        } else {
            stroke = isControlClick(event) ? Stroke.CONTROL_CLICK : Stroke.PLAIN;
        }
        touch = stroke == Stroke.FINGER ? event : null;
        pass(event, pressed);
    }

    private void drag(MouseEvent event) {
        if (touch != null && hasSlipped(touch, event)) {
            touch = null;
        }
        pass(event, dragged);
    }

    private void release(MouseEvent event) {
        MouseEvent tap = touch;
        touch = null;
        boolean pressConsumed = false;
        if (tap != null && event.isSynthesized() && !hasSlipped(tap, event)) {
            stroke = Stroke.PLAIN;
            MouseEvent press = tap.copyFor(tap.getSource(), tap.getTarget());
            pressed.accept(press);
            pressConsumed = press.isConsumed();
        }
        pass(event, released);
        stroke = Stroke.PLAIN;
        if (pressConsumed) {
            event.consume();
        }
    }

    private void scrolled(ScrollEvent event) {
        if (event.isDirect()) {
            touch = null;
            if (stroke == Stroke.FINGER_ON_HANDLE) {
                event.consume();
            }
        }
    }

    private void pass(MouseEvent event, Consumer<MouseEvent> listener) {
        if (stroke != Stroke.FINGER) {
            MouseEvent meant = stroke == Stroke.CONTROL_CLICK ? withSecondButton(event) : event;
            listener.accept(meant);
            if (meant.isConsumed()) {
                event.consume();
            }
        }
    }

    private static boolean hasSlipped(MouseEvent press, MouseEvent now) {
        return Math.hypot(now.getSceneX() - press.getSceneX(), now.getSceneY() - press.getSceneY()) > TAP_SLACK;
    }

    private static boolean isControlClick(MouseEvent event) {
        return event.getButton() == MouseButton.PRIMARY && event.isControlDown() && OperatingSystem.MAC.isCurrent();
    }

    private static MouseEvent withSecondButton(MouseEvent event) {
        MouseEvent inScene = new MouseEvent(
                event.getEventType(),
                event.getSceneX(),
                event.getSceneY(),
                event.getScreenX(),
                event.getScreenY(),
                MouseButton.SECONDARY,
                event.getClickCount(),
                event.isShiftDown(),
                false,
                event.isAltDown(),
                event.isMetaDown(),
                false,
                event.isMiddleButtonDown(),
                event.isPrimaryButtonDown(),
                false,
                event.isPopupTrigger(),
                event.isStillSincePress(),
                event.getPickResult());
        return inScene.copyFor(event.getSource(), event.getTarget());
    }
}
