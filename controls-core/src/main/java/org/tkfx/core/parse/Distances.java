package org.tkfx.core.parse;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;

/** Reads screen distances: pixels, or a number followed by {@code c}, {@code i}, {@code m} or {@code p}. */
public final class Distances {
    /** Pixels to the printer's point, at CSS's 96 pixels an inch. */
    public static final double POINT = 96.0 / 72;

    private static final Pattern DISTANCE = Pattern.compile("(" + Numbers.REAL + ")\\s*+([cimp]?)");

    private static volatile double scaling = POINT;

    private Distances() {}

    /** Returns the pixels to a point that distances and font sizes are read with. */
    public static double scaling() {
        return scaling;
    }

    /** Sets the pixels to a point for whatever is read from now on. */
    public static void scaling(double pixelsPerPoint) {
        if (Numbers.finite("scaling", pixelsPerPoint) <= 0) {
            throw TkException.bad("scaling", pixelsPerPoint, "more than 0");
        }
        scaling = pixelsPerPoint;
    }

    /** Returns the distance in pixels. */
    public static double parse(String text) {
        return find(text)
                .orElseThrow(() -> TkException.bad("distance", text, "a number, then nothing or one of c, i, m, p"));
    }

    /** Returns the distance in pixels, or nothing if the text is not a distance. */
    public static OptionalDouble find(String text) {
        Matcher parts = DISTANCE.matcher(text.strip());
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double inch = scaling * 72;
        double unit =
                switch (parts.group(2)) {
                    case "c" -> inch / 2.54;
                    case "i" -> inch;
                    case "m" -> inch / 25.4;
                    case "p" -> scaling;
                    default -> 1;
                };
        double pixels = Double.parseDouble(parts.group(1)) * unit;
        return Double.isFinite(pixels) ? OptionalDouble.of(pixels) : OptionalDouble.empty();
    }

    /** Rounds to whole pixels as Tk does: halves go away from zero. */
    public static int round(double pixels) {
        return (int) (pixels + Math.copySign(0.5, pixels));
    }
}
