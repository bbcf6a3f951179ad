package org.tkfx.core.typed;

import java.util.List;

/** How one kind of ordered value is written in one locale. {@link RangedFormat} adds the limits. */
interface Notation extends ValueFormat {
    /** Compares two values that this notation has read or adopted. */
    int compare(Object one, Object other);

    /** Returns the least and the greatest value that a class can hold, or nothing if it holds all. */
    default List<Object> limitsOf(Class<?> type) {
        return List.of();
    }

    /** Returns what is said of a value below the range. */
    Complaint.Kind tooLow();

    /** Returns what is said of a value above the range. */
    Complaint.Kind tooHigh();
}
