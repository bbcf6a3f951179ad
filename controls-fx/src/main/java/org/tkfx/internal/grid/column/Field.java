package org.tkfx.internal.grid.column;

import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One value of each record of a table. Any method but {@link #type} may throw what the program's code throws. */
public interface Field {
    /** Returns the class of the values; {@code Object} until a record has shown it. */
    Class<?> type();

    /** Returns a record's value. */
    @Nullable
    Object read(Object record);

    /** Returns the property that holds a record's value, if it has one. */
    @Nullable
    ObservableValue<?> observable(Object record);

    /**
     * Throws unless there is a way to change a record's value.
     *
     * @throws TkException with what the programmer can do about it
     */
    void checkWritable(Object record);

    /** Gives a record a value, and returns that record or else the changed copy that is to take its place. */
    Object write(Object record, @Nullable Object value);
}
