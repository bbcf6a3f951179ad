package org.tkfx.internal.scroll;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.SliderTrack;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.value.ViewUnits;
import org.tkfx.internal.Access;
import org.tkfx.internal.Surface;
import org.tkfx.internal.Threads;

/** What a scrollbar shows, and where, in the bar's coordinates. */
public final class ScrollbarFace {
    /** How a skin gets it. */
    public static final Access<ScrollbarFace> ACCESS = new Access<>();

    /** As a multiple of the bar's thickness. */
    private static final double SHORTEST_SLIDER = 1.6;

    /** The same in a bar without arrows, which is usually thin, and has nothing else to aim at. */
    private static final double SHORTEST_LONE_SLIDER = 3;

    private final Surface surface;
    private final ScrollbarHost host;
    private final ReadOnlyObjectWrapper<ViewFractions> view;
    private @Nullable ViewUnits units;
    private @Nullable ViewFractions preview;
    private @Nullable ScrollbarElement active;
    private boolean pressed;

    ScrollbarFace(ScrollbarHost host, Surface surface) {
        this.host = host;
        this.surface = surface;
        view = new ReadOnlyObjectWrapper<>(host.control(), "view", ViewFractions.ALL);
    }

    /** Returns the view that was last shown. */
    public ReadOnlyObjectProperty<ViewFractions> view() {
        return view.getReadOnlyProperty();
    }

    /** Returns that view in units, if it was given so. */
    public Optional<ViewUnits> units() {
        return Optional.ofNullable(units);
    }

    /** Returns the elements' places along the bar. */
    public SliderTrack track() {
        double length = host.isVertical() ? surface.height() : surface.width();
        double across = host.isVertical() ? surface.width() : surface.height();
        ViewFractions shown = preview != null ? preview : view.get();
        return host.hasArrows()
                ? new SliderTrack(length, across, SHORTEST_SLIDER * across, shown)
                : new SliderTrack(length, 0, SHORTEST_LONE_SLIDER * across, shown);
    }

    /** Returns a point's position on the {@link #track}. */
    double along(double x, double y) {
        return host.isVertical() ? y - surface.y() : x - surface.x();
    }

    /** Returns an element's box, with the slider on device pixels. */
    public Bounds boundsOf(ScrollbarElement element) {
        SliderTrack track = track();
        double sliderStart = host.control().snapPositionX(track.sliderStart());
        double troughEnd = track.length() - track.arrow();
        double sliderEnd = Math.min(sliderStart + host.control().snapSpaceX(track.sliderLength()), troughEnd);
        return switch (element) {
            case ARROW1 -> between(0, track.arrow());
            case TROUGH1 -> between(track.arrow(), sliderStart);
            case SLIDER -> between(sliderStart, sliderEnd);
            case TROUGH2 -> between(sliderEnd, troughEnd);
            case ARROW2 -> between(troughEnd, track.length());
        };
    }

    /** Returns the element at a point. */
    public Optional<ScrollbarElement> elementAt(double x, double y) {
        boolean inside = x >= surface.x()
                && y >= surface.y()
                && x < surface.x() + surface.width()
                && y < surface.y() + surface.height();
        return inside ? Optional.of(track().elementAt(along(x, y))) : Optional.empty();
    }

    /** Puts the slider where this view is. If it was given in units, the bar's commands count in them too. */
    public void show(ViewFractions fractions, @Nullable ViewUnits given) {
        Threads.check(host.control());
        units = given;
        if (!fractions.equals(view.get())) {
            view.set(fractions);
            surface.invalidate();
            host.control().notifyAccessibleAttributeChanged(AccessibleAttribute.VALUE);
        }
    }

    /** Returns how far along the trough a point lies, from 0 to 1. */
    public double fractionAt(double x, double y) {
        return track().fractionAt(along(x, y));
    }

    /** Shows the slider where a drag has taken it while the view stays; null ends that. */
    void preview(@Nullable ViewFractions fractions) {
        preview = fractions;
        surface.invalidate();
    }

    /** Returns the active element. */
    public Optional<ScrollbarElement> active() {
        return Optional.ofNullable(active);
    }

    /** Makes an arrow or the slider the active element; a trough or null leaves none active. */
    public void activate(@Nullable ScrollbarElement element) {
        Threads.check(host.control());
        ScrollbarElement wanted = element == null || element.isTrough() ? null : element;
        if (active != wanted) {
            active = wanted;
            surface.invalidate();
        }
    }

    /** Returns whether the active element is held down. */
    public boolean isPressed() {
        return pressed;
    }

    /** Says whether the active element is held down. */
    void setPressed(boolean value) {
        pressed = value;
        surface.invalidate();
    }

    private Bounds between(double start, double end) {
        double length = Math.max(0, end - start);
        return surface.toControl(
                host.isVertical()
                        ? new BoundingBox(0, start, surface.width(), length)
                        : new BoundingBox(start, 0, length, surface.height()));
    }
}
