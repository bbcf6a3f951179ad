package org.tkfx.core.value;

import org.tkfx.core.TkException;
import org.tkfx.core.parse.Numbers;

/** How many grid units a window has at its natural size, and how many pixels a unit has. */
public record WindowGrid(int baseWidth, int baseHeight, int widthInc, int heightInc) {
    /** Refuses a negative base and an empty unit. */
    public WindowGrid {
        if (Math.min(baseWidth, baseHeight) < 0 || Math.min(widthInc, heightInc) <= 0) {
            throw TkException.bad(
                    "grid",
                    baseWidth + " " + baseHeight + " " + widthInc + " " + heightInc,
                    "a base size of 0 or more, then increments of 1 or more");
        }
    }

    /** Reads four integers, as in {@code 80 24 8 16}. */
    public static WindowGrid valueOf(String text) {
        int[] parts = Numbers.parseInts("grid", text, 4);
        return new WindowGrid(parts[0], parts[1], parts[2], parts[3]);
    }
}
