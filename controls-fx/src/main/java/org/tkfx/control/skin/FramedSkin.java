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

/**
 * The base of every default skin. It paints the frame: the focus ring, the 3-D border and the background.
 *
 * @param <C> the class of the control
 */
public abstract class FramedSkin<C extends TkControl> extends SkinBase<C> {
    final C control;
    final Frame frame = Frame.create();
    private final List<Node> own = new ArrayList<>();

    /** Creates a skin for a control. */
    protected FramedSkin(C control) {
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

    /** Adds nodes to the control, which leave it when this skin is disposed. */
    protected final void addNodes(Node... nodes) {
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

    /** Returns whether more than the size may have changed since this was last asked. */
    boolean takeRestyled() {
        return true;
    }

    /** Returns the width of the focus ring and the 3-D border together. */
    protected final double frameWidth() {
        return Frame.width(control, control.getHighlightThickness(), control.getBorderWidth());
    }

    /** Rounds a line's thickness to whole device pixels, but not down to none. */
    final double snapThickness(double thickness) {
        return Frame.snapThickness(control, thickness);
    }

    /** Paints the frame around the whole control, inside its {@code -fx-border}. Call it in each layout. */
    protected final void paintFrame() {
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

    /** Paints the frame around a part of the control. A view then ignores presses outside it. */
    protected final void paintFrame(double x, double y, double width, double height) {
        frame.resizeRelocate(x, y, Math.max(0, width), Math.max(0, height));
        if (!takeRestyled()) {
            frame.fit();
            return;
        }
        boolean lit = control.isFocused();
        Frame.Ring ring = new Frame.Ring(
                lit ? control.getHighlightColor() : control.getHighlightBackground(),
                snapThickness(control.getHighlightThickness()),
                lit);
        frame.paint(control, background(), ring, control.getRelief(), snapThickness(control.getBorderWidth()));
    }
}
