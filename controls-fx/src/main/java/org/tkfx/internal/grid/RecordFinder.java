package org.tkfx.internal.grid;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds records in a list as themselves. A step may ask about each of thousands again and again. */
final class RecordFinder {
    /** After so many passes over the list, it pays to note where every record is. */
    private static final int FEW_PASSES = 20;

    /** Where records were last seen, which is checked before it is believed. */
    private IdentityHashMap<@Nullable Object, Integer> seen = new IdentityHashMap<>(1);

    private int passes;

    /** Returns a record's index, or -1. */
    @SuppressWarnings("ReferenceEquality")
    int indexIn(List<?> list, Object record) {
        Integer known = seen.get(record);
        if (known != null && known < list.size() && list.get(known) == record) {
            return known;
        }
        boolean notesAll = ++passes == FEW_PASSES;
        int found = -1;
        for (int index = 0; index < list.size() && (found < 0 || notesAll); index++) {
            Object each = list.get(index);
            found = found < 0 && each == record ? index : found;
            if (notesAll) {
                seen.putIfAbsent(each, index);
            }
        }
        note(record, found);
        return found;
    }

    /** Takes note of where a record is about to be. */
    void note(Object record, int index) {
        if (index >= 0) {
            seen.put(record, index);
        }
    }

    /** Lets go of the records. */
    void forget() {
        seen = new IdentityHashMap<>(1);
        passes = 0;
    }
}
