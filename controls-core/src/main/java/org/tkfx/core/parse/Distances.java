package org.tkfx.core.parse;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;

/** Reads screen distances: pixels, or a number followed by {@code c}, {@code i}, {@code m} or {@code p}. */
public final class Distances {
    /** Pixels to the printer's point, at CSS's 96 pixels an inch. */
    public static final double POINT = 96.0 / 72;

    private static final double INCH = 96;
    private static final Pattern DISTANCE = Pattern.compile("(" + Numbers.REAL + ")\\s*+([cimp]?)");

    private Distances() {}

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
        double unit =
                switch (parts.group(2)) {
                    case "c" -> INCH / 2.54;
                    case "i" -> INCH;
                    case "m" -> INCH / 25.4;
                    case "p" -> POINT;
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
