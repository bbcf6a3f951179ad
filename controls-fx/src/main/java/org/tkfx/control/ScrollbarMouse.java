package org.tkfx.control;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.SliderTrack;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.input.Repeater;
import org.tkfx.internal.input.WheelAxis;

/** What the mouse does on a scrollbar. */
final class ScrollbarMouse {
    private static final double WHEEL_PIXELS_PER_UNIT = 13;

    private final TkScrollbar bar;
    private final Repeater repeater;
    private MouseButton held = MouseButton.NONE;
    private Point2D pointer = Point2D.ZERO;
    private @Nullable Drag drag;

    /** The track as it was when the slider was taken, and where on it. */
    private record Drag(SliderTrack track, double origin) {}

    private ScrollbarMouse(TkScrollbar bar) {
        this.bar = bar;
        repeater = new Repeater(bar);
    }

    static void install(TkScrollbar bar) {
        ScrollbarMouse mouse = new ScrollbarMouse(bar);
        bar.addEventHandler(MouseEvent.MOUSE_MOVED, mouse::hovered);
        bar.addEventHandler(MouseEvent.MOUSE_ENTERED, mouse::hovered);
        bar.addEventHandler(MouseEvent.MOUSE_EXITED, mouse::hovered);
        bar.addEventHandler(MouseEvent.MOUSE_PRESSED, mouse::pressed);
        bar.addEventHandler(MouseEvent.MOUSE_DRAGGED, mouse::dragged);
        bar.addEventHandler(MouseEvent.MOUSE_RELEASED, mouse::released);
        WheelAxis wheel =
                new WheelAxis(bar::get, () -> WHEEL_PIXELS_PER_UNIT, count -> bar.step(count, ScrollUnit.UNITS));
        WheelAxis.install(bar, wheel, wheel);
    }

    private void hovered(MouseEvent event) {
        if (!event.isPrimaryButtonDown() && !event.isMiddleButtonDown()) {
            boolean left = event.getEventType().equals(MouseEvent.MOUSE_EXITED);
            bar.activate(left ? null : bar.identify(event.getX(), event.getY()).orElse(null));
        }
    }

    private void pressed(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY || event.getButton() == MouseButton.MIDDLE) {
            letGo();
            held = event.getButton();
            pointer = new Point2D(event.getX(), event.getY());
            bar.identify(event.getX(), event.getY()).ifPresent(element -> press(element, event.isControlDown()));
        }
    }

    private void press(ScrollbarElement element, boolean control) {
        int direction = Integer.signum(element.compareTo(ScrollbarElement.SLIDER));
        double position = bar.face.along(pointer.getX(), pointer.getY());
        if (held == MouseButton.PRIMARY && control) {
            if (direction != 0) {
                bar.moveTo(direction < 0 ? 0 : 1);
            }
            return;
        }
        if (held == MouseButton.MIDDLE && (element.isTrough() || direction == 0)) {
            bar.moveTo(bar.fraction(pointer.getX(), pointer.getY()));
            takeSlider(position);
        } else if (direction == 0) {
            takeSlider(position);
        } else {
            bar.activate(element);
            stepAndRepeat(element, direction);
        }
        bar.face.setPressed(true);
    }

    private void takeSlider(double position) {
        bar.activate(ScrollbarElement.SLIDER);
        drag = new Drag(bar.face.track(), position);
    }

    /** Repeats only while the pointer is on the element, so that paging stops when the slider has come to it. */
    private void stepAndRepeat(ScrollbarElement element, int direction) {
        Runnable step = () -> {
            if (bar.identify(pointer.getX(), pointer.getY()).equals(Optional.of(element))) {
                bar.step(direction, element.isTrough() ? ScrollUnit.PAGES : ScrollUnit.UNITS);
            }
        };
        step.run();
        if (bar.getRepeatDelay().greaterThan(Duration.ZERO)) {
            repeater.start(bar.getRepeatDelay(), bar.getRepeatInterval(), step);
        }
    }

    private void dragged(MouseEvent event) {
        pointer = new Point2D(event.getX(), event.getY());
        if (drag != null && bar.isJump()) {
            double span = drag.track().view().span();
            double first = Math.min(draggedFirst(drag), 1 - span);
            bar.face.preview(new ViewFractions(first, first + span));
        } else if (drag != null) {
            bar.moveTo(draggedFirst(drag));
        }
    }

    private void released(MouseEvent event) {
        if (event.getButton() == held) {
            pointer = new Point2D(event.getX(), event.getY());
            if (drag != null && bar.isJump()) {
                bar.moveTo(draggedFirst(drag));
            }
            letGo();
            hovered(event);
        }
    }

    private double draggedFirst(Drag taken) {
        return taken.track().firstAfter(bar.face.along(pointer.getX(), pointer.getY()) - taken.origin());
    }

    private void letGo() {
        repeater.stop();
        held = MouseButton.NONE;
        drag = null;
        bar.face.preview(null);
        bar.face.setPressed(false);
    }
}
