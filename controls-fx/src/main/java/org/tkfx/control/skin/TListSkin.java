package org.tkfx.control.skin;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.tkfx.control.TList;
import org.tkfx.core.parse.Numbers;

/** The default skin of {@link TList}. */
public class TListSkin extends ListSkin<TList> {
    /** Creates a skin for a list. */
    public TListSkin(TList list) {
        super(list);
    }

    @Override
    final Bounds highlightIn(Bounds room) {
        double inset =
                snapSpaceX(Numbers.clamp(control.getSelectInset(), 0, Math.min(room.getWidth(), room.getHeight()) / 4));
        return new BoundingBox(
                room.getMinX() + inset,
                room.getMinY() + inset,
                room.getWidth() - 2 * inset,
                room.getHeight() - 2 * inset);
    }

    @Override
    final double highlightRadius() {
        return Math.max(0, control.getSelectRadius());
    }
}
