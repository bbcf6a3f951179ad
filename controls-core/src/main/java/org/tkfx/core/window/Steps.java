package org.tkfx.core.window;

import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Size;

/** The lengths that a window can have along one axis: {@code base} pixels, and {@code increment} more for each unit. */
public record Steps(long base, int increment) {
    /** A window without a grid, whose unit is the pixel. */
    public static final Steps PIXELS = new Steps(0, 1);

    /** Returns the steps of a window that has {@code units} at its natural length. */
    public static Steps of(int naturalPixels, int units, int increment) {
        return new Steps(naturalPixels - (long) units * increment, increment);
    }

    /** Converts units to a length that a window can have. */
    public int toPixels(int units) {
        return Numbers.clamp(base + (long) units * increment, 1, Size.LARGEST);
    }

    /** Returns how many whole units fit. */
    public int toUnits(int pixels) {
        return Numbers.clamp(Math.floorDiv(pixels - base, increment), 0, Size.LARGEST);
    }

    long floor(long pixels) {
        return pixels - Math.floorMod(pixels - base, increment);
    }

    long ceiling(long pixels) {
        return floor(pixels + increment - 1);
    }
}
