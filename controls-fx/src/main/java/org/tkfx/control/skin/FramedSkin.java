package org.tkfx.control.skin;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.Background;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkControl;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.paint.Enclosure;
import org.tkfx.internal.paint.Frame;

/**
 * The base of every default skin. It paints the frame: the focus ring, the 3-D border and the background.
 *
 * @param <C> the class of the control
 */
public abstract class FramedSkin<C extends TkControl> extends SkinBase<C> {
    /** How far a square's corner must stay from a rounded one's sides, as a share of the radius. */
    private static final double CORNER_CLEARANCE = 1 - Math.sqrt(0.5);

    final C control;
    final Frame frame = Frame.create();
    private final Enclosure enclosure;
    private final List<Node> own = new ArrayList<>();

    /** Creates a skin for a control. */
    protected FramedSkin(C control) {
        super(control);
        this.control = control;
        enclosure = Enclosure.ACCESS.of(control);
        addNodes(frame);
        layOutOn(
                control.focusedProperty(),
                control.backgroundProperty(),
                frame.backgroundProperty(),
                control.effectiveNodeOrientationProperty());
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            getChildren().removeAll(own);
            enclosure.setRim(OptionalDouble.empty());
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

    /** Returns the width of what shows of the frame: a flat border is mere room. */
    final double edgeWidth() {
        return control.getRelief() == Relief.FLAT ? snapThickness(control.getHighlightThickness()) : frameWidth();
    }

    /**
     * Paints the frame around the whole control, inside its {@code -fx-border}. Without such a border or a relief, it
     * goes around the bars of a {@code Scrolled} too. Call it in each layout.
     */
    protected final void paintFrame() {
        if (!enclosure.reach().equals(Insets.EMPTY) && control.getRelief() == Relief.FLAT && !hasStyledEdge()) {
            frame.place(0, 0, control.getWidth(), control.getHeight(), enclosure.reach());
            paintPlacedFrame();
            double clearance = Math.max(0, frame.radius() - edgeWidth()) * CORNER_CLEARANCE;
            enclosure.setRim(OptionalDouble.of(edgeWidth() + snapSizeX(clearance)));
            return;
        }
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
        frame.place(x, y, width, height, Insets.EMPTY);
        paintPlacedFrame();
        enclosure.setRim(OptionalDouble.empty());
    }

    /** Returns whether a stylesheet draws an edge of its own, which ends with the control. */
    private boolean hasStyledEdge() {
        Background background = control.getBackground();
        return (control.getBorder() != null && !control.getBorder().getInsets().equals(Insets.EMPTY))
                || (background != null
                        && background.getFills().stream()
                                .anyMatch(fill -> !fill.getInsets().equals(Insets.EMPTY)));
    }

    private void paintPlacedFrame() {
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
