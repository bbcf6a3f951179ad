package org.tkfx.internal.paint;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.paint.Colors;
import org.tkfx.core.value.Rgb;

/** Converts Tk's colours, and derives the shades of a 3-D border. */
public final class Paints {
    private static final double DARK = 0.6;
    private static final double LIGHT = 1.4;

    /** WCAG's least contrast for a shape. */
    private static final double LEAST_CONTRAST = 3;

    private Paints() {}

    /** Reads a colour in Tk's form. */
    public static Paint parse(String text) {
        Rgb rgb = Colors.parse(text);
        return Color.rgb(rgb.red(), rgb.green(), rgb.blue());
    }

    /** Writes a colour as {@code #rrggbb}. */
    public static String format(Paint paint) {
        return paint instanceof Color color ? "#" + color.toString().substring(2, 8) : paint.toString();
    }

    /** Returns the first paint that is set. */
    public static @Nullable Paint or(@Nullable Paint first, @Nullable Paint second) {
        return first != null ? first : second;
    }

    /** Returns the uppermost fill of a region's background. */
    public static Optional<BackgroundFill> topFill(Region region) {
        List<BackgroundFill> fills = region.getBackground() == null
                ? List.of()
                : region.getBackground().getFills();
        return fills.isEmpty() ? Optional.empty() : Optional.of(fills.get(fills.size() - 1));
    }

    /** Returns the shade of the edges that face away from the light. Near black it has to be lighter to be seen. */
    public static Color shadow(@Nullable Paint base) {
        Color color = colorOf(base);
        double glow = 0.5 * square(color.getRed()) + square(color.getGreen()) + 0.28 * square(color.getBlue());
        return map(color, glow < 0.05 ? channel -> (1 + 3 * channel) / 4 : channel -> channel * DARK);
    }

    /** Returns the shade of the edges that face the light. Near white it has to be darker to be seen. */
    public static Color shine(@Nullable Paint base) {
        Color color = colorOf(base);
        return map(
                color,
                color.getGreen() > 0.95
                        ? channel -> channel * 0.9
                        : channel -> Math.max(channel * LIGHT, (1 + channel) / 2));
    }

    /** Returns the grey that stands out most against a paint. */
    public static Color contrast(@Nullable Paint base) {
        return Color.gray(colorOf(base).grayscale().getRed() < 0.35 ? 1 : 0);
    }

    /** Returns whether one paint is easy to see on another. On none, or one that shows what is below, any is. */
    public static boolean standsOut(@Nullable Paint ink, @Nullable Paint ground) {
        return ground == null || !ground.isOpaque() || contrastRatio(ink, ground) >= LEAST_CONTRAST;
    }

    /** Returns WCAG's ratio between two paints, from 1 to 21. */
    public static double contrastRatio(@Nullable Paint first, @Nullable Paint second) {
        double ratio = (luminance(colorOf(first)) + 0.05) / (luminance(colorOf(second)) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** Returns one colour that stands for a paint; of an unknown one, the middle of the range. */
    public static Color colorOf(@Nullable Paint paint) {
        if (paint instanceof LinearGradient gradient) {
            return gradient.getStops().get(gradient.getStops().size() / 2).getColor();
        }
        return paint instanceof Color color ? color : Color.gray(0.5);
    }

    private static Color map(Color color, DoubleUnaryOperator shade) {
        DoubleToIntFunction channel = value -> (int) Math.round(255 * Math.min(1, shade.applyAsDouble(value)));
        return Color.rgb(
                channel.applyAsInt(color.getRed()),
                channel.applyAsInt(color.getGreen()),
                channel.applyAsInt(color.getBlue()));
    }

    private static double luminance(Color color) {
        return 0.2126 * linear(color.getRed()) + 0.7152 * linear(color.getGreen()) + 0.0722 * linear(color.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }

    private static double square(double value) {
        return value * value;
    }
}
