package org.tkfx.core.window;

/** The distance from an edge of the screen to the same edge of a frame. The far edges are the right and the bottom. */
public record Offset(int pixels, boolean fromFarEdge) {
    /** Measures a frame that starts at {@code start}. */
    public static Offset of(int start, int frameLength, int screenEnd, boolean fromFarEdge) {
        return new Offset(fromFarEdge ? screenEnd - frameLength - start : start, fromFarEdge);
    }

    /** Returns the coordinate at which a frame of this length starts. */
    public int start(int frameLength, int screenEnd) {
        return fromFarEdge ? screenEnd - frameLength - pixels : pixels;
    }

    @Override
    public String toString() {
        return (fromFarEdge ? "-" : "+") + pixels;
    }
}
