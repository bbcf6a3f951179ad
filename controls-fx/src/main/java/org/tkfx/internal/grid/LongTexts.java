package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.tkfx.core.value.Anchor;
import org.tkfx.internal.grid.column.ColumnType;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemLook;
import org.tkfx.internal.item.Surround;

/** Keeps the figures of the long texts in view, since measuring one takes as long as it is, however little shows. */
final class LongTexts {
    private static final int LONGEST_MEASURED_AGAIN = 200;

    private Map<Key, Figure> before = new HashMap<>();
    private Map<Key, Figure> now = new HashMap<>();

    private record Key(String text, ItemLook look, ColumnType type, Anchor anchor) {}

    /** Lets go of the figures that the last frame has not used. */
    void nextFrame() {
        before = now;
        now = new HashMap<>();
    }

    /** Measures a plain text, for a surround whose wording is that of a type. */
    Figure figureOf(String text, ItemLook look, ColumnType type, Surround surround) {
        if (text.length() <= LONGEST_MEASURED_AGAIN) {
            return surround.figureOf(text, look);
        }
        return now.computeIfAbsent(
                new Key(text, look, type, Objects.requireNonNullElse(surround.anchor(), surround.usualAnchor())),
                key -> Objects.requireNonNullElseGet(before.get(key), () -> surround.figureOf(text, look)));
    }
}
