package org.tkfx.core.value;

/**
 * A view in whole units such as lines, as the four-integer form of a scrollbar's {@code set} gives it.
 *
 * @param total the document's size
 * @param window how many units fit in the view
 * @param first the first visible unit
 * @param last the last visible unit
 */
public record ViewUnits(int total, int window, int first, int last) {
    /** Raises negative sizes to 0, and {@code last} to {@code first}; an empty document has both at 0. */
    public ViewUnits {
        total = Math.max(0, total);
        window = Math.max(0, window);
        first = total > 0 ? first : 0;
        last = total > 0 ? Math.max(first, last) : 0;
    }

    /** Returns the same view as fractions. */
    public ViewFractions fractions() {
        return ViewFractions.of(first, last + 1.0, total);
    }
}
