package org.tkfx.core.value;

import org.tkfx.core.TkException;
import org.tkfx.core.parse.Numbers;

/** A width and a height, in pixels or in the units of a window's grid. */
public record Size(int width, int height) {
    /** The most that a window can measure either way: X11 counts in 16 bits. */
    public static final int LARGEST = 32_767;

    /** Refuses a size that no window can have. */
    public Size {
        if (Math.min(width, height) < 0 || Math.max(width, height) > LARGEST) {
            throw TkException.bad("size", width + " " + height, "two numbers from 0 to " + LARGEST);
        }
    }

    /** Reads two integers, as in {@code 80 24}. */
    public static Size valueOf(String text) {
        int[] parts = Numbers.parseInts("size", text, 2);
        return new Size(parts[0], parts[1]);
    }
}
