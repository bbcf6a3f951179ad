package org.tkfx.internal.paint;

import java.util.Objects;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Relief;

/** A rectangle with Tk's 3-D border: the frame of a widget, of a selection, of the caret. */
public final class Bevel extends Group {
    private final Rectangle face = new Rectangle();
    private @Nullable Edges drawn;

    private record Edges(
            double width, double height, @Nullable Paint base, Relief relief, double thickness) {}

    /** Scene Builder would offer a node with a public constructor as a widget. */
    private Bevel() {
        setManaged(false);
        setMouseTransparent(true);
        setAutoSizeChildren(false);
        face.setFill(null);
        face.setSmooth(false);
    }

    /** Returns a bevel that shows nothing yet, and takes no part in layout or picking. */
    public static Bevel create() {
        return new Bevel();
    }

    /** Moves the bevel and sets its outer size. */
    public Bevel place(double x, double y, double width, double height) {
        setLayoutX(x);
        setLayoutY(y);
        face.setWidth(Math.max(0, width));
        face.setHeight(Math.max(0, height));
        return this;
    }

    /** Rounds the corners of the fill, which suits a bevel with no border. */
    public Bevel round(double radius) {
        face.setArcWidth(2 * radius);
        face.setArcHeight(2 * radius);
        face.setSmooth(radius > 0);
        return this;
    }

    /** Fills the bevel, and draws a border in shades of the fill. */
    public void paint(@Nullable Paint fill, Relief relief, double thickness) {
        paint(fill, fill, relief, thickness);
    }

    /** Fills the bevel unless {@code fill} is null, and draws a border in shades of {@code base}. */
    public void paint(@Nullable Paint fill, @Nullable Paint base, Relief relief, double thickness) {
        face.setFill(fill);
        double fitted = Math.min(thickness, Math.min(face.getWidth(), face.getHeight()) / 2);
        Edges edges = relief == Relief.FLAT || fitted <= 0
                ? null
                : new Edges(face.getWidth(), face.getHeight(), base, relief, fitted);
        if (face.getParent() == null && (fill != null || edges != null)) {
            // Many a bevel never shows anything, and each node costs every pass over the scene.
            getChildren().add(face);
        }
        if (!Objects.equals(edges, drawn)) {
            drawn = edges;
            getChildren().remove(1, getChildren().size());
            if (edges != null) {
                addEdges(edges);
            }
        }
    }

    private void addEdges(Edges edges) {
        boolean solid = edges.relief() == Relief.SOLID;
        Color light = solid ? Paints.contrast(edges.base()) : Paints.shine(edges.base());
        Color dark = solid ? light : Paints.shadow(edges.base());
        boolean raisedOutside = edges.relief() == Relief.RAISED || edges.relief() == Relief.RIDGE;
        Color first = raisedOutside ? light : dark;
        Color second = raisedOutside ? dark : light;
        if (edges.relief() == Relief.GROOVE || edges.relief() == Relief.RIDGE) {
            double half = Math.ceil(edges.thickness() / 2);
            addRing(0, half, first, second);
            addRing(half, edges.thickness(), second, first);
        } else {
            addRing(0, edges.thickness(), first, second);
        }
    }

    /** Adds the band between two depths. The lower shade runs under the upper, so that no seam shows at the mitres. */
    private void addRing(double from, double to, Color topLeft, Color bottomRight) {
        double right = face.getWidth();
        double bottom = face.getHeight();
        Path lower = outline(
                bottomRight,
                right - from,
                from,
                right - from,
                bottom - from,
                from,
                bottom - from,
                from,
                bottom - to,
                right - to,
                bottom - to,
                right - to,
                from);
        Path upper = outline(
                topLeft, from, bottom - from, from, from, right - from, from, right - to, to, to, to, to, bottom - to);
        getChildren().addAll(lower, upper);
    }

    private static Path outline(Color fill, double... corners) {
        Path path = new Path(new MoveTo(corners[0], corners[1]));
        for (int i = 2; i < corners.length; i += 2) {
            path.getElements().add(new LineTo(corners[i], corners[i + 1]));
        }
        path.getElements().add(new ClosePath());
        path.setStroke(null);
        path.setFill(fill);
        return path;
    }
}
