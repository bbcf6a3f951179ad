package org.tkfx.core.window;

/**
 * Converts between JavaFX's pixels and the device pixels that a window manager counts. JavaFX rounds a length up on its
 * way to the device, so only rounding down on the way back gives the same length again.
 *
 * @param factor the device pixels to one of JavaFX's
 */
public record Scale(double factor) {
    /** JavaFX computes with floats, which are off by less than this many device pixels. */
    private static final double FLOAT_ERROR = 0.01;

    /** Returns the device pixels that a length needs. */
    public int toDevice(double length) {
        return (int) Math.ceil(length * factor - FLOAT_ERROR);
    }

    /** Returns the whole length that fits into so many device pixels. */
    public int fromDevice(int pixels) {
        return (int) Math.floor((pixels + 2 * FLOAT_ERROR) / factor);
    }

    /** Returns the device pixel that is nearest to a coordinate. */
    public int nearestDevice(double coordinate) {
        return (int) Math.round(coordinate * factor);
    }

    /** Returns the whole coordinate that is nearest to a device pixel. */
    public int nearestWhole(int pixel) {
        return (int) Math.round(pixel / factor);
    }

    /** Returns the length to give JavaFX so that it rounds up to exactly so many device pixels. */
    public double lengthOf(int pixels) {
        float length = (float) (pixels / factor);
        return length * (float) factor > pixels ? Math.nextDown(length) : length;
    }

    /** Returns the shortest whole length that JavaFX rounds up to at least so many device pixels. */
    public int lengthCovering(int pixels) {
        return fromDevice(pixels - 1) + 1;
    }

    /** Returns by how many device pixels the nearest whole length can miss a given one. */
    public int slack() {
        return (int) Math.ceil(factor) - 1;
    }

    /**
     * Returns a screen's device pixels. JavaFX has cut off a fraction; of the lengths that leaves, the even one is
     * real.
     */
    public int screenToDevice(int length) {
        int least = toDevice(length);
        if (least % 2 == 0) {
            return least;
        } else if (fromDevice(least + 1) == length) {
            return least + 1;
        }
        // On Windows, JavaFX rounds the length instead.
        return nearestWhole(least - 1) == length ? least - 1 : least;
    }
}
