package org.tkfx.core.value;

import org.tkfx.core.TkException;

/**
 * The visible part of a document along one axis.
 *
 * @param first the share of the document that lies before the view
 * @param last the share that lies before the view's far edge
 */
public record ViewFractions(double first, double last) {
    /** The view of a document that fits. */
    public static final ViewFractions ALL = new ViewFractions(0, 1);

    /** Moves both fractions into 0 to 1, and {@code last} up to {@code first}. */
    public ViewFractions {
        if (Double.isNaN(first) || Double.isNaN(last)) {
            throw TkException.bad("view", first + " " + last, "two numbers");
        }
        first = Math.max(0, Math.min(first, 1));
        last = Math.max(first, Math.min(last, 1));
    }

    /** Returns the view from {@code start} to {@code end} of a document {@code total} long, in any one unit. */
    public static ViewFractions of(double start, double end, double total) {
        return total > 0 ? new ViewFractions(start / total, end / total) : ALL;
    }

    /** Returns the share of the document that is visible. */
    public double span() {
        return last - first;
    }

    /** Returns whether there is nothing to scroll to. */
    public boolean showsAll() {
        return first <= 0 && last >= 1;
    }
}
