package org.tkfx.core.scroll;

import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** The position of a view along one axis. It follows changes of the content's size and the window's by itself. */
public interface Scroller {
    /** Returns how many pixels lie before the view. */
    double offset();

    /** Returns the visible part. */
    ViewFractions fractions();

    /** Starts the view as near to a fraction of the content as it can. */
    void moveto(double fraction);

    /** Moves the view by steps. */
    void scroll(int count, ScrollUnit unit);

    /** Returns the pixels that a unit has here. */
    double unit();

    /** Returns the pixels of the least step by which a wheel or a touchpad moves the view. */
    default double wheelStep() {
        return unit();
    }

    /** Moves the view by such steps. */
    default void wheel(int steps) {
        scroll(steps, ScrollUnit.UNITS);
    }

    /** Returns how many whole rows the view holds, and at least 1. */
    int rowsInView();

    /** Moves the view by rows, as a wheel that counts lines does, and returns the part that was too small to move. */
    default double wheelRows(double rows) {
        double rowsInStep = wheelStep() / unit();
        int steps = (int) (rows / rowsInStep + Math.copySign(1e-6, rows));
        wheel(steps);
        return rows - steps * rowsInStep;
    }
}
