package org.tkfx.core.table;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Renumbering;

/** Names one record for as long as someone keeps it, wherever the record goes and whatever copy takes its place. */
public final class RecordHandle {
    /** Where the record is in its list, or {@link Renumbering#GONE} while it is away. */
    int index;

    @Nullable
    Object record;

    RecordHandle(int index, @Nullable Object record) {
        this.index = index;
        this.record = record;
    }

    /** Returns the record as it was last seen. */
    public @Nullable Object record() {
        return record;
    }

    /** Returns its index in the list, or a negative number if it has left. */
    public int index() {
        return index;
    }
}
