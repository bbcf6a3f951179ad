package org.tkfx.internal.item;

import java.util.function.UnaryOperator;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Anchor;
import org.tkfx.internal.paint.Paints;

/**
 * What an item's place in a grid adds to it. The item's own looks come first, then a format's, then its column's.
 *
 * @param style the column's item style
 * @param anchor the column's anchor, which wins over that style's
 * @param usualAnchor where the item sits if nobody says
 * @param foreground a format's colour
 * @param font a format's font
 * @param wording gives what is shown of the item's text
 */
public record Surround(
        @Nullable Object style,
        @Nullable Anchor anchor,
        Anchor usualAnchor,
        @Nullable Paint foreground,
        @Nullable Font font,
        UnaryOperator<String> wording) {
    /** Adds nothing. */
    public static final Surround NONE = new Surround(null, null, Anchor.W, null, null, UnaryOperator.identity());

    /** Centres an item that has no anchor of its own. */
    public static final Surround CENTRED =
            new Surround(null, null, Anchor.CENTER, null, null, UnaryOperator.identity());

    /** Returns whether it gives a plain text nothing but its place and its wording. */
    public boolean isPlain() {
        return style == null && foreground == null && font == null;
    }

    /** Measures a plain text, for a surround that {@link #isPlain}. */
    public Figure figureOf(String text, ItemLook usual) {
        return Figure.of(
                usual.at(anchor != null ? anchor : usualAnchor), wording.apply(text), Figure.NO_UNDERLINE, null);
    }

    /** Returns this with a format's colour and font, where it has them. */
    public Surround formatted(@Nullable Paint otherForeground, @Nullable Font otherFont) {
        return new Surround(
                style,
                anchor,
                usualAnchor,
                Paints.or(otherForeground, foreground),
                otherFont != null ? otherFont : font,
                wording);
    }
}
