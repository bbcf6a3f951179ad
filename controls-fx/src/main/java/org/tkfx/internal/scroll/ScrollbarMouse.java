package org.tkfx.internal.scroll;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.SliderTrack;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.input.Presses;
import org.tkfx.internal.input.Repeater;
import org.tkfx.internal.input.WheelAxis;

/** What the mouse does on a scrollbar. */
final class ScrollbarMouse {
    private static final double WHEEL_PIXELS_PER_UNIT = 13;

    private final ScrollbarHost host;
    private final ScrollbarFace face;
    private final ScrollbarActions actions;
    private final Repeater repeater;
    private MouseButton held = MouseButton.NONE;
    private Point2D pointer = Point2D.ZERO;
    private @Nullable Drag drag;

    /** The track as it was when the slider was taken, and where on it. */
    private record Drag(SliderTrack track, double origin) {}

    private ScrollbarMouse(ScrollbarHost host, ScrollbarFace face, ScrollbarActions actions) {
        this.host = host;
        this.face = face;
        this.actions = actions;
        repeater = new Repeater(host.control());
    }

    static void install(ScrollbarHost host, ScrollbarFace face, ScrollbarActions actions) {
        ScrollbarMouse mouse = new ScrollbarMouse(host, face, actions);
        Node bar = host.control();
        bar.addEventHandler(MouseEvent.MOUSE_MOVED, mouse::hovered);
        bar.addEventHandler(MouseEvent.MOUSE_ENTERED, mouse::hovered);
        bar.addEventHandler(MouseEvent.MOUSE_EXITED, mouse::hovered);
        new Presses(mouse::pressed, mouse::dragged, mouse::released)
                .withHandles(press -> true)
                .handle(bar);
        // The finger has taken the slider along, and the inertia would throw it back the other way.
        bar.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isDirect()) {
                event.consume();
            }
        });
        WheelAxis wheel = new WheelAxis(
                face.view()::get, () -> WHEEL_PIXELS_PER_UNIT, count -> actions.step(count, ScrollUnit.UNITS));
        WheelAxis.install(bar, wheel, wheel);
    }

    private void hovered(MouseEvent event) {
        if (!event.isPrimaryButtonDown() && !event.isMiddleButtonDown()) {
            boolean left = event.getEventType().equals(MouseEvent.MOUSE_EXITED);
            face.activate(
                    left ? null : face.elementAt(event.getX(), event.getY()).orElse(null));
        }
    }

    private void pressed(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY || event.getButton() == MouseButton.MIDDLE) {
            letGo();
            held = event.getButton();
            pointer = new Point2D(event.getX(), event.getY());
            face.elementAt(event.getX(), event.getY())
                    .ifPresent(element -> press(element, OperatingSystem.isShortcutDown(event)));
        }
    }

    private void press(ScrollbarElement element, boolean toEnd) {
        int direction = Integer.signum(element.compareTo(ScrollbarElement.SLIDER));
        double position = face.along(pointer.getX(), pointer.getY());
        if (held == MouseButton.PRIMARY && toEnd) {
            if (direction != 0) {
                actions.moveTo(direction < 0 ? 0 : 1);
            }
            return;
        }
        if (held == MouseButton.MIDDLE && (element.isTrough() || direction == 0)) {
            actions.moveTo(face.fractionAt(pointer.getX(), pointer.getY()));
            takeSlider(position);
        } else if (direction == 0) {
            takeSlider(position);
        } else {
            face.activate(element);
            stepAndRepeat(element, direction);
        }
        face.setPressed(true);
    }

    private void takeSlider(double position) {
        face.activate(ScrollbarElement.SLIDER);
        drag = new Drag(face.track(), position);
    }

    /** Repeats only while the pointer is on the element, so that paging stops when the slider has come to it. */
    private void stepAndRepeat(ScrollbarElement element, int direction) {
        Runnable step = () -> {
            if (face.elementAt(pointer.getX(), pointer.getY()).equals(Optional.of(element))) {
                actions.step(direction, element.isTrough() ? ScrollUnit.PAGES : ScrollUnit.UNITS);
            }
        };
        step.run();
        if (host.repeatDelay().greaterThan(Duration.ZERO)) {
            repeater.start(host.repeatDelay(), host.repeatInterval(), step);
        }
    }

    private void dragged(MouseEvent event) {
        pointer = new Point2D(event.getX(), event.getY());
        if (drag != null && host.isJump()) {
            double span = drag.track().view().span();
            double first = Math.min(draggedFirst(drag), 1 - span);
            face.preview(new ViewFractions(first, first + span));
        } else if (drag != null) {
            actions.moveTo(draggedFirst(drag));
        }
    }

    private void released(MouseEvent event) {
        if (event.getButton() == held) {
            pointer = new Point2D(event.getX(), event.getY());
            if (drag != null && host.isJump()) {
                actions.moveTo(draggedFirst(drag));
            }
            letGo();
            hovered(event);
        }
    }

    private double draggedFirst(Drag taken) {
        return taken.track().firstAfter(face.along(pointer.getX(), pointer.getY()) - taken.origin());
    }

    private void letGo() {
        repeater.stop();
        held = MouseButton.NONE;
        drag = null;
        face.preview(null);
        face.setPressed(false);
    }
}
