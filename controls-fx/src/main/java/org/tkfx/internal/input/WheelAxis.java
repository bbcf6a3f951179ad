package org.tkfx.internal.input;

import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.ViewFractions;

/** Turns the pixels of a wheel or a touchpad into whole scroll units along one axis, and keeps the remainder. */
public final class WheelAxis {
    private final Supplier<ViewFractions> view;
    private final DoubleSupplier unit;
    private final IntConsumer scroll;
    private double remainder;

    /** Creates an axis whose units are {@code unit} pixels long. */
    public WheelAxis(Supplier<ViewFractions> view, DoubleSupplier unit, IntConsumer scroll) {
        this.view = view;
        this.unit = unit;
        this.scroll = scroll;
    }

    /** Makes a control scroll. Where it can go no further, the event is left to whatever scrolls around it. */
    public static void install(Node control, WheelAxis horizontal, @Nullable WheelAxis vertical) {
        control.addEventHandler(ScrollEvent.SCROLL, event -> {
            boolean turned = event.isShiftDown() && event.getDeltaX() == 0;
            boolean movedX = horizontal.move(turned ? event.getDeltaY() : event.getDeltaX());
            boolean movedY = !turned && vertical != null && vertical.move(event.getDeltaY());
            if (movedX || movedY) {
                event.consume();
            }
        });
    }

    private boolean move(double delta) {
        if (delta == 0 || (delta > 0 ? view.get().first() <= 0 : view.get().last() >= 1)) {
            return false;
        }
        double pixels = Math.max(1, unit.getAsDouble());
        remainder = remainder * delta > 0 ? -delta : remainder - delta;
        int units = (int) (remainder / pixels);
        remainder -= units * pixels;
        if (units != 0) {
            scroll.accept(units);
        }
        return true;
    }
}
