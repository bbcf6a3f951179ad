package org.tkfx.core.text;

import java.util.function.IntUnaryOperator;

/**
 * A caret with what it has selected.
 *
 * @param anchor the selection's fixed end
 * @param caret where the caret is
 */
public record CaretRange(int anchor, int caret) {
    /** Returns the first selected offset. */
    public int start() {
        return Math.min(anchor, caret);
    }

    /** Returns the offset after the last that is selected. */
    public int end() {
        return Math.max(anchor, caret);
    }

    /** Returns this with both ends moved. */
    public CaretRange map(IntUnaryOperator move) {
        return new CaretRange(move.applyAsInt(anchor), move.applyAsInt(caret));
    }
}
