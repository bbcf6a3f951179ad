package org.tkfx.core.grid;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** One of a provider's records, and the row in which {@link RowTracker} last found it. */
public final class TrackedRow {
    int row;

    /** Null if the program gives the row none. */
    @Nullable
    Object key;

    /** Null for a row with a key, and for a heading. */
    @Nullable
    Likeness likeness;

    /** The tracker's count of upheavals when the likeness was taken. */
    int upheavals;

    /** What knows the row, in place of the tracker; or null. */
    private final @Nullable IntSupplier finder;

    TrackedRow(int row) {
        this.row = row;
        finder = null;
    }

    /** Creates a record whose row is always known, so that the tracker leaves it alone. */
    public TrackedRow(IntSupplier finder) {
        this.finder = finder;
    }

    /** Returns whether the row is always known. Such a record can come back after it has been lost. */
    public boolean isExact() {
        return finder != null;
    }

    /** Returns the row, or {@link Renumbering#GONE} if the record has been given up. */
    public int row() {
        return finder == null ? row : finder.getAsInt();
    }

    /** Returns whether the record has been given up. */
    public boolean isLost() {
        return row() == Renumbering.GONE;
    }

    /** Returns whether the program names the record. */
    public boolean hasKey() {
        return key != null;
    }
}
