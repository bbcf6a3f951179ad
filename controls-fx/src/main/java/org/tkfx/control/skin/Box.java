package org.tkfx.control.skin;

import java.util.Locale;
import javafx.geometry.Side;
import org.tkfx.core.parse.Numbers;

/** A rectangle that a layout cuts pieces from. */
record Box(double x, double y, double width, double height) {
    /** Returns the strip of this thickness along a side. */
    Box strip(Side side, double thickness) {
        double size = Numbers.clamp(thickness, 0, side.isVertical() ? width : height);
        return switch (side) {
            case LEFT -> new Box(x, y, size, height);
            case RIGHT -> new Box(x + width - size, y, size, height);
            case TOP -> new Box(x, y, width, size);
            case BOTTOM -> new Box(x, y + height - size, width, size);
        };
    }

    /** Returns what is left without that strip. */
    Box without(Side side, double thickness) {
        double size = Numbers.clamp(thickness, 0, side.isVertical() ? width : height);
        return switch (side) {
            case LEFT -> new Box(x + size, y, width - size, height);
            case RIGHT -> new Box(x, y, width - size, height);
            case TOP -> new Box(x, y + size, width, height - size);
            case BOTTOM -> new Box(x, y, width, height - size);
        };
    }

    /**
     * Returns a box of the wanted size within this one, by Tk's {@code sticky}: it touches the sides whose compass
     * letters are given, stretches between opposite ones, and is otherwise centred.
     */
    Box stick(String sides, double wantedWidth, double wantedHeight) {
        String letters = sides.toLowerCase(Locale.ROOT);
        boolean west = letters.contains("w");
        boolean east = letters.contains("e");
        boolean north = letters.contains("n");
        boolean south = letters.contains("s");
        double newWidth = west && east ? width : Math.min(width, wantedWidth);
        double newHeight = north && south ? height : Math.min(height, wantedHeight);
        return new Box(
                x + before(width - newWidth, west, east),
                y + before(height - newHeight, north, south),
                newWidth,
                newHeight);
    }

    private static double before(double spare, boolean atStart, boolean atEnd) {
        return atStart ? 0 : atEnd ? spare : spare / 2;
    }
}
