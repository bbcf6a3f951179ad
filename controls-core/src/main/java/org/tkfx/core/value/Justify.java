package org.tkfx.core.value;

/** Where a line of text sits when it is narrower than its space. */
public enum Justify {
    /** At the leading edge. */
    LEFT,
    /** In the middle. */
    CENTER,
    /** At the trailing edge. */
    RIGHT;

    /** Returns how much of the spare width lies before the text. */
    public double x(double spareWidth) {
        return switch (this) {
            case LEFT -> 0;
            case CENTER -> spareWidth / 2;
            case RIGHT -> spareWidth;
        };
    }
}
