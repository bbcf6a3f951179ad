package org.tkfx.core.table;

import org.jspecify.annotations.Nullable;

/** What a record is looked up by. A bean's own hash code changes with its fields, and twins may be equal. */
final class RecordName {
    private final @Nullable Object record;

    private RecordName(@Nullable Object record) {
        this.record = record;
    }

    /** Returns a record's key or, if it has none, what only this very object equals. */
    static Object of(@Nullable Object record, Kinship kinship) {
        Object key = record == null ? null : kinship.keyOf(record);
        return key != null ? key : identity(record);
    }

    static Object identity(@Nullable Object record) {
        return new RecordName(record);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordName name && name.record == record;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(record);
    }
}
