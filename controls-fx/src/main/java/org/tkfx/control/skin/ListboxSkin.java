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
        return new ImagePattern(
                tile,
                origin.getX() + offset.x() + offset.anchor().x(control.getWidth() - tile.getWidth()),
                origin.getY() + offset.y() + offset.anchor().y(control.getHeight() - tile.getHeight()),
                tile.getWidth(),
                tile.getHeight(),
                false);
    }
}
