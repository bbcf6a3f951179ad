package org.tkfx.internal.grid;

import org.tkfx.internal.Errand;

/** One try to sort rows in the background. It is made on the FX thread, and changes nothing until it is applied. */
interface SortJob {
    /** Works the order out, on the errand's thread. */
    void work(Errand<?> errand);

    /** Returns whether the order still holds, given that no lines have been moved by number. */
    default boolean isCurrent() {
        return true;
    }

    /** Puts the rows in that order, and shows the keys. */
    void apply();

    /** Lets go of the rows, whether it has been applied or not. */
    default void close() {}
}
