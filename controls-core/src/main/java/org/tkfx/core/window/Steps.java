package org.tkfx.core.window;

import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Size;

/**
 * The lengths that a window can have along one axis: {@code base} pixels, and {@code increment} more for each unit,
 * rounded up. The characters of a JavaFX font are seldom a whole number of pixels wide.
 */
public record Steps(double base, double increment) {
    /** A window without a grid, whose unit is the pixel. */
    public static final Steps PIXELS = new Steps(0, 1);

    private static final double ROUNDING_ERROR = 1e-6;

    /** Returns the steps of a window that has {@code units} at its natural length. */
    public static Steps of(int naturalPixels, int units, double increment) {
        return new Steps(naturalPixels - units * increment, increment);
    }

    /** Converts units to a length that a window can have. */
    public int toPixels(int units) {
        return Numbers.clamp(lengthOf(units), 1, Size.LARGEST);
    }

    /** Returns how many whole units fit. */
    public int toUnits(int pixels) {
        return Numbers.clamp(unitsIn(pixels), 0, Size.LARGEST);
    }

    /** Returns whether a window manager, which counts whole device pixels, can keep to these steps. */
    public boolean isWhole(Scale scale) {
        return isWhole(increment) && isWhole(increment * scale.factor());
    }

    /** Returns the increment to tell a window manager, in device pixels. */
    public int hintedIncrement(Scale scale) {
        return isWhole(scale) ? Math.max(1, scale.toDevice(increment)) : 1;
    }

    /** Returns the base to tell a window manager, in device pixels. It takes none below zero. */
    public int hintedBase(Scale scale) {
        int pixels = scale.toDevice((double) lengthOf(0));
        return pixels < 0 ? Math.floorMod(pixels, hintedIncrement(scale)) : pixels;
    }

    private static boolean isWhole(double number) {
        return Math.abs(number - Math.rint(number)) < ROUNDING_ERROR;
    }

    long floor(long pixels) {
        return lengthOf(unitsIn(pixels));
    }

    long ceiling(long pixels) {
        return lengthOf(unitsIn(pixels - 1) + 1);
    }

    private long lengthOf(long units) {
        return (long) Math.ceil(base + units * increment - ROUNDING_ERROR);
    }

    private long unitsIn(long pixels) {
        return (long) Math.floor((pixels - base + ROUNDING_ERROR) / increment);
    }
}
