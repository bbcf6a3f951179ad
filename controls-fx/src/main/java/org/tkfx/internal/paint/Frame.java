package org.tkfx.internal.paint;

import java.util.Objects;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Relief;

/** What surrounds a widget's content: from the outside in, the focus ring, the 3-D border and the background. */
public final class Frame extends Region {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final Region plate = new Region();
    private final Bevel bevel = Bevel.create();
    private final NodePool<Rectangle> sides = new NodePool<>(Rectangle::new);
    private @Nullable Paint ground;
    private @Nullable Edges edges;

    /** What is drawn along the sides, other than by the plate. */
    private record Edges(Ring ring, boolean hasSides, Relief relief, double borderWidth) {}

    /** The ring around a widget, and whether it shows the focus. */
    public record Ring(@Nullable Paint paint, double thickness, boolean lit) {}

    /** Scene Builder would offer a node with a public constructor as a widget. */
    private Frame() {
        getStyleClass().add("frame");
        setManaged(false);
        plate.setManaged(false);
        getChildren().add(plate);
    }

    /** Returns a frame, which its skin must size. */
    public static Frame create() {
        return new Frame();
    }

    /** Rounds the thickness of a control's line to whole device pixels, but not down to none. */
    public static double snapThickness(Region control, double thickness) {
        return thickness > 0
                ? Math.max(control.snapSpaceX(thickness), control.snapSizeX(Math.min(thickness, 0.01)))
                : 0;
    }

    /** Returns the width of a control's ring and border together. */
    public static double width(Region control, double ring, double border) {
        return snapThickness(control, ring) + snapThickness(control, border);
    }

    /**
     * Draws the frame at its present size. Where {@code background} is null, the CSS background of the frame or else
     * of {@code control} shows through and lends the border its shades.
     */
    public void paint(Region control, @Nullable Paint background, Ring ring, Relief relief, double borderWidth) {
        Optional<BackgroundFill> styled = Paints.topFill(this).or(() -> Paints.topFill(control));
        ground = Paints.or(background, styled.map(BackgroundFill::getFill).orElse(null));
        CornerRadii corners = relief == Relief.FLAT
                ? styled.map(BackgroundFill::getRadii).orElse(CornerRadii.EMPTY)
                : CornerRadii.EMPTY;
        double inset = ring.thickness();
        Background fill =
                background == null ? null : new Background(new BackgroundFill(background, corners, Insets.EMPTY));
        boolean ringed = inset > 0 && ring.paint() != null;
        boolean square = corners.equals(CornerRadii.EMPTY);

        Border outline = !ringed || square
                ? null
                : new Border(new BorderStroke(ring.paint(), BorderStrokeStyle.SOLID, corners, new BorderWidths(inset)));

        // A property takes an equal value for a new one, and would have the whole widget drawn again.
        if (!Objects.equals(fill, plate.getBackground())) {
            plate.setBackground(fill);
        }
        if (!Objects.equals(outline, plate.getBorder())) {
            plate.setBorder(outline);
        }
        pseudoClassStateChanged(LIT, ring.lit() && inset > 0);
        boolean hasSides = ringed && square;
        if (edges != null || hasSides || (relief != Relief.FLAT && borderWidth > 0)) {
            if (edges == null) {
                // Not before they are needed, since each node costs every pass over the scene.
                getChildren().addAll(sides.layer(), bevel);
            }
            edges = new Edges(ring, hasSides, relief, borderWidth);
        }
        fit();
    }

    /** Draws the frame at its present size, as it was last painted. */
    public void fit() {
        plate.resize(getWidth(), getHeight());
        if (edges != null) {
            if (edges.hasSides) {
                paintSides(edges.ring);
            }
            sides.finish();
            double inset = edges.ring.thickness();
            bevel.place(inset, inset, getWidth() - 2 * inset, getHeight() - 2 * inset)
                    .paint(null, ground, edges.relief, edges.borderWidth);
        }
    }

    /** Returns the paint that the content was last drawn on. */
    public @Nullable Paint ground() {
        return ground;
    }

    /** Without a GPU, JavaFX scans all that a Border encloses, which in a large widget costs more than its content. */
    private void paintSides(Ring ring) {
        double width = getWidth();
        double height = getHeight();
        double thickness = ring.thickness();
        paintSide(ring, 0, 0, width, thickness);
        paintSide(ring, 0, height - thickness, width, thickness);
        paintSide(ring, 0, thickness, thickness, height - 2 * thickness);
        paintSide(ring, width - thickness, thickness, thickness, height - 2 * thickness);
    }

    private void paintSide(Ring ring, double x, double y, double width, double height) {
        Rectangle side = sides.next();
        side.setFill(ring.paint());
        side.setX(x);
        side.setY(y);
        side.setWidth(width);
        side.setHeight(height);
    }
}
