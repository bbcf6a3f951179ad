package org.tkfx.internal.text.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row, or a stretch of a row too long to lay out whole. It keeps its measurements when its chunks are dropped. */
final class Segment {
    /** The direction of its paragraph. */
    final boolean rightToLeft;

    int start;
    int end;
    double x;
    double right;

    /** How many tabs come before it in its row, and how many it has. */
    int firstTab;

    int tabs;
    double ascent;
    double descent;

    /** The height of the tallest embedded thing that does not stand on the baseline. */
    double minHeight;

    boolean endsRow;
    boolean endsLine;

    /** Whether its characters have changed since it was measured. */
    boolean stale;

    /** Its content from left to right, or null if that was dropped to save memory. */
    @Nullable
    List<Chunk> chunks;

    Segment(int start, double x, int firstTab, boolean rightToLeft) {
        this.rightToLeft = rightToLeft;
        this.start = start;
        this.x = x;
        this.firstTab = firstTab;
    }

    void shift(int distance) {
        start += distance;
        end += distance;
        chunks = null;
    }
}
