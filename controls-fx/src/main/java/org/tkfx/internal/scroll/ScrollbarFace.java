package org.tkfx.internal.scroll;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.SliderTrack;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.Surface;

/** What a scrollbar shows, and where, in the bar's coordinates. */
public final class ScrollbarFace implements Surface.Content {
    /** In thicknesses. */
    private static final double SHORTEST_SLIDER = 1.6;

    private static final double NATURAL_LENGTH = 100;

    private final Surface surface;
    private final BooleanSupplier vertical;
    private final DoubleSupplier thickness;
    private ViewFractions view = ViewFractions.ALL;
    private @Nullable ViewFractions preview;
    private @Nullable ScrollbarElement active;
    private boolean pressed;

    /** Creates the face of a bar. */
    public ScrollbarFace(Node bar, BooleanSupplier vertical, DoubleSupplier thickness) {
        this.vertical = vertical;
        this.thickness = thickness;
        surface = new Surface(bar, this);
    }

    /** Returns the area inside the frame. */
    public Surface surface() {
        return surface;
    }

    @Override
    public double naturalWidth() {
        return vertical.getAsBoolean() ? Math.max(0, thickness.getAsDouble()) : NATURAL_LENGTH;
    }

    @Override
    public double naturalHeight() {
        return vertical.getAsBoolean() ? NATURAL_LENGTH : Math.max(0, thickness.getAsDouble());
    }

    /** Returns the elements' places along the bar. */
    public SliderTrack track() {
        double length = vertical.getAsBoolean() ? surface.height() : surface.width();
        double across = vertical.getAsBoolean() ? surface.width() : surface.height();
        return new SliderTrack(length, across, SHORTEST_SLIDER * across, preview != null ? preview : view);
    }

    /** Returns a point's position on the {@link #track}. */
    public double along(double x, double y) {
        return vertical.getAsBoolean() ? y - surface.y() : x - surface.x();
    }

    /** Returns the element at a point. */
    public Optional<ScrollbarElement> elementAt(double x, double y) {
        boolean inside = x >= surface.x()
                && y >= surface.y()
                && x < surface.x() + surface.width()
                && y < surface.y() + surface.height();
        return inside ? Optional.of(track().elementAt(along(x, y))) : Optional.empty();
    }

    /** Puts the slider where this view is. */
    public void show(ViewFractions fractions) {
        view = fractions;
        surface.invalidate();
    }

    /** Puts the slider ahead of the view, or with null back on it. */
    public void preview(@Nullable ViewFractions fractions) {
        preview = fractions;
        surface.invalidate();
    }

    /** Returns the active element. */
    public Optional<ScrollbarElement> active() {
        return Optional.ofNullable(active);
    }

    /** Makes an element the active one, or none. */
    public void activate(@Nullable ScrollbarElement element) {
        if (active != element) {
            active = element;
            surface.invalidate();
        }
    }

    /** Returns whether the active element is held down. */
    public boolean isPressed() {
        return pressed;
    }

    /** Says whether the active element is held down. */
    public void setPressed(boolean value) {
        pressed = value;
        surface.invalidate();
    }
}
