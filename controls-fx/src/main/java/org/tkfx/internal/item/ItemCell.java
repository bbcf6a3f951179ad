package org.tkfx.internal.item;

import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;

/**
 * One item as it is to be drawn now.
 *
 * @param background null to let the widget's show
 * @param foreground null for the widget's
 */
public record ItemCell(
        Figure figure, @Nullable Paint background, @Nullable Paint foreground, boolean selected) {
    /** Returns another figure in these colours. */
    public ItemCell with(Figure other) {
        return new ItemCell(other, background, foreground, selected);
    }
}
