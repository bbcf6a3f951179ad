package org.tkfx.internal.paint;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleableObjectProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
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
    private static final double GLOW_WIDTH = 2;
    private static final StyleablePropertyFactory<Frame> CSS = new StyleablePropertyFactory<>(getClassCssMetaData());
    private static final CssMetaData<Frame, Paint> GLOW =
            CSS.createPaintCssMetaData("-tk-glow", frame -> frame.glow, null);

    private final StyleableObjectProperty<@Nullable Paint> glow =
            new SimpleStyleableObjectProperty<>(GLOW, this, "glow") {
                @Override
                protected void invalidated() {
                    // Reading has the next change reported too.
                    get();
                    fit();
                }
            };
    private final Region plate = new Region();
    private final Bevel bevel = Bevel.create();
    private final NodePool<Rectangle> sides = new NodePool<>(Rectangle::new);
    private @Nullable NodePool<Bevel> patches;
    private @Nullable Paint ground;
    private double radius;
    private Insets reach = Insets.EMPTY;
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

    /** Lays the frame on a box of its control, and so far beyond it on each side. */
    public void place(double x, double y, double width, double height, Insets beyond) {
        reach = beyond;
        resizeRelocate(
                x - reach.getLeft(),
                y - reach.getTop(),
                Math.max(0, width) + reach.getLeft() + reach.getRight(),
                Math.max(0, height) + reach.getTop() + reach.getBottom());
    }

    /** Returns that box. */
    public Bounds box() {
        return new BoundingBox(
                getLayoutX() + reach.getLeft(),
                getLayoutY() + reach.getTop(),
                getWidth() - reach.getLeft() - reach.getRight(),
                getHeight() - reach.getTop() - reach.getBottom());
    }

    /** Returns the radius of the corners, as they were last painted. */
    public double radius() {
        return radius;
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
        radius = radiusOf(corners);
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
        if (patches != null || !reach.equals(Insets.EMPTY)) {
            fillBeyondControl();
        }
        if (edges != null) {
            if (edges.hasSides) {
                paintSides(edges.ring.paint(), 0, edges.ring.thickness());
            }
            if (glow.getValue() != null && radius == 0 && getBorder() == null) {
                paintSides(glow.getValue(), -snapSpaceX(GLOW_WIDTH), snapSpaceX(GLOW_WIDTH));
            }
            sides.finish();
            double inset = edges.ring.thickness();
            bevel.place(inset, inset, getWidth() - 2 * inset, getHeight() - 2 * inset)
                    .paint(null, ground, edges.relief, edges.borderWidth);
        }
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return CSS.getCssMetaData();
    }

    /** Returns the paint that the content was last drawn on. */
    public @Nullable Paint ground() {
        return ground;
    }

    /** The control's CSS background ends with the control. The patches overlap it, to fill its rounded corners. */
    private void fillBeyondControl() {
        if (patches == null) {
            patches = new NodePool<>(Bevel::create);
            getChildren().add(0, patches.layer());
        }
        double across = reach.getLeft() + reach.getRight();
        double down = reach.getTop() + reach.getBottom();
        if (across > 0 && plate.getBackground() == null) {
            double width = across + 2 * radius;
            fill(patches.next().place(reach.getLeft() > 0 ? 0 : getWidth() - width, 0, width, getHeight()));
        }
        if (down > 0 && plate.getBackground() == null) {
            double height = down + 2 * radius;
            fill(patches.next().place(0, reach.getTop() > 0 ? 0 : getHeight() - height, getWidth(), height));
        }
        patches.finish();
    }

    private static double radiusOf(CornerRadii corners) {
        return corners.isTopLeftHorizontalRadiusAsPercentage() ? 0 : corners.getTopLeftHorizontalRadius();
    }

    private void fill(Bevel patch) {
        patch.round(radius).paint(ground, Relief.FLAT, 0);
    }

    /** Without a GPU, JavaFX scans all that a Border encloses, which in a large widget costs more than its content. */
    private void paintSides(@Nullable Paint paint, double inset, double thickness) {
        double width = getWidth() - 2 * inset;
        double height = getHeight() - 2 * inset;
        paintSide(paint, inset, inset, width, thickness);
        paintSide(paint, inset, inset + height - thickness, width, thickness);
        paintSide(paint, inset, inset + thickness, thickness, height - 2 * thickness);
        paintSide(paint, inset + width - thickness, inset + thickness, thickness, height - 2 * thickness);
    }

    private void paintSide(@Nullable Paint paint, double x, double y, double width, double height) {
        Rectangle side = sides.next();
        side.setFill(paint);
        side.setX(x);
        side.setY(y);
        side.setWidth(width);
        side.setHeight(height);
    }
}
