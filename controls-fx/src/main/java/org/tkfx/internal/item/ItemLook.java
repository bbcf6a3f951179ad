package org.tkfx.internal.item;

import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.Justify;
import org.tkfx.internal.font.FontMetrics;

/**
 * How an item's parts are set out.
 *
 * @param wrapLength the width at which text wraps; 0 or less for none
 * @param gap the room between image and text
 * @param textSide the side of the image on which the text lies
 */
public record ItemLook(
        FontMetrics metrics,
        double padX,
        double padY,
        Anchor anchor,
        Justify justify,
        double wrapLength,
        double gap,
        Anchor textSide) {
    /** Returns the look of one plain line at the left. */
    public static ItemLook plain(FontMetrics metrics, double padX, double padY) {
        return new ItemLook(metrics, padX, padY, Anchor.W, Justify.LEFT, 0, 0, Anchor.E);
    }

    /** Returns this look with the item elsewhere in its room. */
    public ItemLook at(Anchor other) {
        return new ItemLook(metrics, padX, padY, other, justify, wrapLength, gap, textSide);
    }
}
