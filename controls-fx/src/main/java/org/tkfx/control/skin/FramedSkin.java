package org.tkfx.control.skin;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.SkinBase;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkControl;
import org.tkfx.internal.paint.Frame;

/** Draws the focus ring, the 3-D border and the background that every control has. */
abstract class FramedSkin<C extends TkControl> extends SkinBase<C> {
    final C control;
    final Frame frame = Frame.create();
    private final List<Node> own = new ArrayList<>();

    FramedSkin(C control) {
        super(control);
        this.control = control;
        addNodes(frame);
        layOutOn(control.focusedProperty(), control.backgroundProperty(), frame.backgroundProperty());
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            getChildren().removeAll(own);
        }
        super.dispose();
    }

    /** Adds nodes to the control, until this skin is disposed. */
    final void addNodes(Node... nodes) {
        own.addAll(List.of(nodes));
        getChildren().addAll(nodes);
    }

    /** Lays the control out again whenever one of these changes, until this skin is disposed. */
    final void layOutOn(ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            registerChangeListener(value, changed -> control.requestLayout());
        }
    }

    /** Returns the paint inside the frame, or null to let the stylesheet's background show. */
    @Nullable
    Paint background() {
        return control.getBackgroundColor();
    }

    /** Returns the width of the ring and the border together. */
    final double frameWidth() {
        return Frame.width(control, control.getHighlightThickness(), control.getBorderWidth());
    }

    /** Rounds a line's thickness to whole device pixels, but not down to none. */
    final double snapThickness(double thickness) {
        return Frame.snapThickness(control, thickness);
    }

    /** Draws the frame over the whole control, inside its {@code -fx-border}. */
    final void paintFrame() {
        Insets border =
                control.getBorder() == null ? Insets.EMPTY : control.getBorder().getInsets();
        double left = snapSpaceX(border.getLeft());
        double top = snapSpaceY(border.getTop());
        paintFrame(
                left,
                top,
                control.getWidth() - left - snapSpaceX(border.getRight()),
                control.getHeight() - top - snapSpaceY(border.getBottom()));
    }

    final void paintFrame(double x, double y, double width, double height) {
        boolean lit = control.isFocused();
        Frame.Ring ring = new Frame.Ring(
                lit ? control.getHighlightColor() : control.getHighlightBackground(),
                snapThickness(control.getHighlightThickness()),
                lit);
        frame.resizeRelocate(x, y, Math.max(0, width), Math.max(0, height));
        frame.paint(control, background(), ring, control.getRelief(), snapThickness(control.getBorderWidth()));
    }
}
