package org.tkfx.core.form;

/**
 * Snaps lengths to a screen's pixels.
 *
 * @param scale the number of device pixels to one unit, or 0 to leave lengths as they are
 */
public record PixelGrid(double scale) {
    /** Snaps nothing. */
    public static final PixelGrid OFF = new PixelGrid(0);

    // Sums of fractional pixels miss the whole number by a hair, which must not cost a pixel.
    private static final double NOISE = 1e-6;

    /** Snaps to the nearest pixel; halves go away from zero, as in Tk. */
    public double round(double length) {
        if (scale == 0) {
            return length;
        }
        double pixels = Math.floor(Math.abs(length) * scale + 0.5);
        return unscaled(length < 0 ? 0 - pixels : pixels);
    }

    /** Snaps downwards. */
    public double floor(double length) {
        return scale == 0 ? length : unscaled(Math.floor(length * scale + NOISE));
    }

    /** Snaps upwards. */
    public double ceil(double length) {
        return 0 - floor(-length);
    }

    /** A division is the slowest step of placing a child, and most screens need none. */
    private double unscaled(double pixels) {
        return scale == 1 ? pixels : pixels / scale;
    }
}
