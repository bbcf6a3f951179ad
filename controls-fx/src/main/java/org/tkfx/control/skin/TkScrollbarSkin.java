package org.tkfx.control.skin;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkScrollbar;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.internal.Surface;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.scroll.ScrollbarFace;

/** The default skin of {@link TkScrollbar}. */
public class TkScrollbarSkin extends FramedSkin<TkScrollbar> {

    private final ScrollbarFace face;
    private final Surface surface;
    private final Map<ScrollbarElement, ScrollbarPart> parts = new EnumMap<>(ScrollbarElement.class);

    /** Runs at once and not in a layout: a widget tells of its view when the bar's turn in the frame may be over. */
    private final Runnable redraw = this::placeParts;

    /** Creates a skin for a scrollbar. */
    public TkScrollbarSkin(TkScrollbar bar) {
        super(bar);
        face = ScrollbarFace.ACCESS.of(bar);
        surface = Surface.ACCESS.of(bar);
        for (ScrollbarElement element : ScrollbarElement.values()) {
            ScrollbarPart part = new ScrollbarPart(element);
            parts.put(element, part);
            addNodes(part);
        }
        surface.connect(redraw);
    }

    @Override
    public void dispose() {
        surface.disconnect(redraw);
        super.dispose();
    }

    @Override
    @Nullable
    Paint background() {
        return control.getTroughColor();
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        paintFrame();
        double inset = frameWidth();
        surface.place(
                frame.getBoundsInParent(),
                new BoundingBox(x + inset, y + inset, Math.max(0, width - 2 * inset), Math.max(0, height - 2 * inset)));
        placeParts();
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left + snapSizeX(surface.naturalWidth()) + 2 * frameWidth() + right;
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return top + snapSizeY(surface.naturalHeight()) + 2 * frameWidth() + bottom;
    }

    @Override
    protected double computeMinWidth(double height, double top, double right, double bottom, double left) {
        return isVertical() ? control.prefWidth(height) : left + 2 * frameWidth() + right;
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        return isVertical() ? top + 2 * frameWidth() + bottom : control.prefHeight(width);
    }

    @Override
    protected double computeMaxWidth(double height, double top, double right, double bottom, double left) {
        return isVertical() ? control.prefWidth(height) : Double.MAX_VALUE;
    }

    @Override
    protected double computeMaxHeight(double width, double top, double right, double bottom, double left) {
        return isVertical() ? Double.MAX_VALUE : control.prefHeight(width);
    }

    private void placeParts() {
        parts.forEach((element, part) -> {
            Bounds box = face.boundsOf(element);
            part.resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
            part.setVisible(control.isShowArrows() || element.isTrough() || element == ScrollbarElement.SLIDER);
            if (!element.isTrough()) {
                paint(part, face.active().equals(Optional.of(element)), element);
            }
        });
    }

    private void paint(ScrollbarPart part, boolean active, ScrollbarElement element) {
        boolean sunken = active && face.isPressed() && element != ScrollbarElement.SLIDER;
        double border =
                control.getElementBorderWidth() < 0 ? control.getBorderWidth() : control.getElementBorderWidth();
        part.paint(
                active,
                Paints.or(active ? control.getActiveBackground() : null, control.getBackgroundColor()),
                sunken ? Relief.SUNKEN : active ? control.getActiveRelief() : Relief.RAISED,
                snapThickness(border));
    }

    private boolean isVertical() {
        return control.getOrient() == Orientation.VERTICAL;
    }
}
