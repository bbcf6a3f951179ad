package org.tkfx.window;

import org.tkfx.core.parse.Colors;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.value.Rgb;

/** The methods that Tk gives every widget, as static methods. */
public final class Widgets {
    private Widgets() {}

    /**
     * Converts a distance such as {@code 2c} or {@code 12p} to pixels, at 96 pixels an inch.
     *
     * @throws TkException if it is not a distance
     */
    public static double fpixels(String distance) {
        return Distances.parse(distance);
    }

    /**
     * Converts a distance to the nearest whole number of pixels.
     *
     * @throws TkException if it is not a distance
     */
    public static int pixels(String distance) {
        return Distances.round(fpixels(distance));
    }

    /**
     * Returns the channels of a colour such as {@code gray65} or {@code #3a7bd5}.
     *
     * @throws TkException if Tk has no such colour
     */
    public static Rgb rgb(String color) {
        return Colors.parse(color);
    }
}
