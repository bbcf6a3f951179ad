package org.tkfx.control.skin;

import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.ListboxBase;
import org.tkfx.core.paint.TileOffset;

/**
 * Adds the tiled background that the two listboxes can have.
 *
 * @param <C> the class of the control
 */
public abstract class ListboxSkin<C extends ListboxBase<?>> extends ListSkin<C> {
    private @Nullable ImagePattern tiles;

    /** Creates a skin for a control. */
    protected ListboxSkin(C control) {
        super(control);
    }

    @Override
    final @Nullable Paint background() {
        Image tile = control.getTile();
        if (tile == null || tile.getProgress() < 1 || tile.isError()) {
            return super.background();
        }
        TileOffset offset = TileOffset.parse(control.getOffset());
        Point2D origin = offset.inScene() ? control.sceneToLocal(0, 0) : Point2D.ZERO;
        double x = origin.getX() + offset.x() + offset.anchor().x(control.getWidth() - tile.getWidth());
        double y = origin.getY() + offset.y() + offset.anchor().y(control.getHeight() - tile.getHeight());
        // No pattern equals another, so a new one would have the whole list drawn again.
        if (tiles == null || !tiles.getImage().equals(tile) || tiles.getX() != x || tiles.getY() != y) {
            tiles = new ImagePattern(tile, x, y, tile.getWidth(), tile.getHeight(), false);
        }
        return tiles;
    }
}
