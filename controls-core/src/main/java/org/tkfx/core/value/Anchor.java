package org.tkfx.core.value;

/** Where something small sits in a larger space, by the points of the compass. */
public enum Anchor {
    /** Top, centred. */
    N(0.5, 0),
    /** Top right. */
    NE(1, 0),
    /** Right, centred. */
    E(1, 0.5),
    /** Bottom right. */
    SE(1, 1),
    /** Bottom, centred. */
    S(0.5, 1),
    /** Bottom left. */
    SW(0, 1),
    /** Left, centred. */
    W(0, 0.5),
    /** Top left. */
    NW(0, 0),
    /** The middle. */
    CENTER(0.5, 0.5);

    private final double shareLeft;
    private final double shareAbove;

    Anchor(double shareLeft, double shareAbove) {
        this.shareLeft = shareLeft;
        this.shareAbove = shareAbove;
    }

    /** Returns how much of the spare width lies to the left of the content. */
    public double x(double spareWidth) {
        return spareWidth * shareLeft;
    }

    /** Returns how much of the spare height lies above the content. */
    public double y(double spareHeight) {
        return spareHeight * shareAbove;
    }

    /** Returns the anchor across the middle from this one. */
    public Anchor opposite() {
        return switch (this) {
            case N -> S;
            case NE -> SW;
            case E -> W;
            case SE -> NW;
            case S -> N;
            case SW -> NE;
            case W -> E;
            case NW -> SE;
            case CENTER -> CENTER;
        };
    }
}
