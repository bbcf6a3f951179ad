package org.tkfx.testing;

import java.util.function.DoubleUnaryOperator;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;

/** The contrast ratio of the Web Content Accessibility Guidelines. */
public final class Contrast {
    /** The least ratio at which text counts as legible. */
    public static final double LEAST_FOR_TEXT = 4.5;

    private Contrast() {}

    /** Returns the ratio of two colours, from 1 to 21. */
    public static double of(Paint one, Paint other) {
        double ratio = (luminance((Color) one) + 0.05) / (luminance((Color) other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color color) {
        DoubleUnaryOperator linear =
                channel -> channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(color.getRed())
                + 0.7152 * linear.applyAsDouble(color.getGreen())
                + 0.0722 * linear.applyAsDouble(color.getBlue());
    }
}
