package org.tkfx.internal.input;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.Surface;

/** Turns the pixels of a wheel, a touchpad or a finger into whole steps along one axis, and keeps the remainder. */
public final class WheelAxis {
    private final Supplier<ViewFractions> view;
    private final DoubleSupplier step;
    private final IntConsumer scroll;
    private @Nullable Consumer<ScrollEvent> byRows;
    private double remainder;
    private double rowsLeft;

    /** Creates an axis whose steps are {@code step} pixels long. */
    public WheelAxis(Supplier<ViewFractions> view, DoubleSupplier step, IntConsumer scroll) {
        this.view = view;
        this.step = step;
        this.scroll = scroll;
    }

    /**
     * Returns the axis of a list or a grid. There, as in a ListView, a notch moves the lines or pages that Windows asks
     * for. A TextArea goes by its pixels.
     */
    public static WheelAxis of(Supplier<Scroller> scroller, Surface surface) {
        WheelAxis axis = new WheelAxis(
                () -> scroller.get().fractions(),
                () -> scroller.get().wheelStep(),
                steps -> surface.scroll(() -> scroller.get().wheel(steps)));
        axis.byRows = event -> surface.scroll(() -> axis.moveRows(scroller.get(), event));
        return axis;
    }

    /** Makes a control scroll. Where it can go no further, the event is left to whatever scrolls around it. */
    public static void install(Node control, WheelAxis horizontal, @Nullable WheelAxis vertical) {
        GestureRelay.install(control);
        control.addEventHandler(ScrollEvent.SCROLL, event -> {
            boolean turned = event.isShiftDown() && event.getDeltaX() == 0;
            double across = turned ? event.getDeltaY() : event.getDeltaX() * rightwards(control);
            double down = turned ? 0 : event.getDeltaY();
            // No swipe is straight, and its slant must not keep it from the pane that it is meant for.
            boolean taken = Math.abs(across) > Math.abs(down) ? horizontal.canMove(across) : canMove(vertical, down);
            if (taken) {
                horizontal.move(across);
                if (vertical != null && !turned) {
                    vertical.moveDown(event);
                }
                event.consume();
            }
        });
    }

    /** The content follows the hand in a mirrored control too. */
    private static double rightwards(Node control) {
        return control.getLocalToSceneTransform().getMxx() < 0 ? -1 : 1;
    }

    private static boolean canMove(@Nullable WheelAxis axis, double delta) {
        return axis != null && axis.canMove(delta);
    }

    private boolean canMove(double delta) {
        return delta != 0 && (delta > 0 ? view.get().first() > 0 : view.get().last() < 1);
    }

    private void moveDown(ScrollEvent event) {
        if (byRows == null || event.getTextDeltaYUnits() == ScrollEvent.VerticalTextScrollUnits.NONE) {
            move(event.getDeltaY());
        } else {
            byRows.accept(event);
        }
    }

    /** A notch moves by at most a page, so that a low list shows every row on the way. */
    private void moveRows(Scroller scroller, ScrollEvent event) {
        int page = scroller.rowsInView();
        double rows = event.getTextDeltaYUnits() == ScrollEvent.VerticalTextScrollUnits.PAGES
                ? -event.getTextDeltaY() * page
                : Numbers.clamp(-event.getTextDeltaY(), -page, page);
        rowsLeft = scroller.wheelRows(rowsLeft * rows < 0 ? rows : rowsLeft + rows);
    }

    private void move(double delta) {
        if (canMove(delta)) {
            double pixels = Math.max(1, step.getAsDouble());
            remainder = remainder * delta > 0 ? -delta : remainder - delta;
            int steps = (int) (remainder / pixels);
            remainder -= steps * pixels;
            if (steps != 0) {
                scroll.accept(steps);
            }
        }
    }
}
