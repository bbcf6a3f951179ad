package org.tkfx.internal.item;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.paint.Bevel;
import org.tkfx.internal.paint.NodePool;

/** Paints what lies under a list's items. Each keeps its own ground, so a change to one row leaves the others alone. */
public final class RowGrounds {
    private final Pane viewport;
    private final NodePool<Bevel> stripes = new NodePool<>(Bevel::create);
    private final MatchingPool<Bevel> grounds = new MatchingPool<>(RowGrounds::createGround, false);
    private final NodePool<Bevel> hover = new NodePool<>(Bevel::create);

    /** Adds the layers to a viewport, under all that it has. */
    public RowGrounds(Pane viewport) {
        this.viewport = viewport;
        viewport.getChildren().addAll(0, List.of(stripes.layer(), grounds.layer(), hover.layer()));
    }

    /** Fills a box under the items' own grounds. */
    public void stripe(Bounds box, Paint paint) {
        ItemPainter.place(stripes.next(), box, viewport).paint(paint, Relief.FLAT, 0);
    }

    /** Fills an item's box: with a raised border if {@code border} is positive, and else with rounded corners. */
    public void fill(Bounds box, @Nullable Paint paint, double border, double radius) {
        if (paint != null) {
            grounds.add(
                    paint,
                    box.getMinX(),
                    box.getMinY(),
                    face -> ItemPainter.place(face, box, viewport)
                            .round(border > 0 ? 0 : radius)
                            .paint(paint, Relief.RAISED, border));
        }
    }

    /** Fills a box over the items' own grounds. */
    public void hover(Bounds box, @Nullable Paint paint, double radius) {
        if (paint != null) {
            ItemPainter.place(hover.next(), box, viewport).round(radius).paint(paint, Relief.FLAT, 0);
        }
    }

    /** Ends the frame, and hides what it did not draw. */
    public void finish() {
        stripes.finish();
        grounds.finish();
        hover.finish();
    }

    /** A bevel adds its face when it is first painted, which had better not be in a later frame. */
    private static Bevel createGround() {
        Bevel ground = Bevel.create();
        ground.paint(Color.TRANSPARENT, Relief.FLAT, 0);
        // With no bounds while it is hidden, its old place is not painted when it shows in another.
        ground.getChildren().get(0).visibleProperty().bind(ground.visibleProperty());
        return ground;
    }
}
