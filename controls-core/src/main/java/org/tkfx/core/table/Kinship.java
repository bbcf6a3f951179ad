package org.tkfx.core.table;

import org.jspecify.annotations.Nullable;

/** Tells whether two objects are the same record. No method throws. */
public interface Kinship {
    /** Returns the key by which the program names a record, if it does. */
    @Nullable
    Object keyOf(Object record);

    /** Returns whether one record could be a changed copy of another. */
    boolean resembles(Object record, Object other);
}
