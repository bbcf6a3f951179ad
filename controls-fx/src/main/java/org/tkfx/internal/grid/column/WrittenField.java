package org.tkfx.internal.grid.column;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * A field that the program's own function writes.
 *
 * @param writer returns the record that it has changed, or a changed copy
 */
public record WrittenField(Field reader, BiFunction<Object, @Nullable Object, Object> writer) implements Field {
    @Override
    public Class<?> type() {
        return reader.type();
    }

    @Override
    public @Nullable Object read(Object record) {
        return reader.read(record);
    }

    @Override
    public @Nullable ObservableValue<?> observable(Object record) {
        return reader.observable(record);
    }

    @Override
    public void checkWritable(Object record) {
        // The function is the way.
    }

    @Override
    public Object write(Object record, @Nullable Object value) {
        return requireNonNull(writer.apply(record, value), "the copier's result");
    }
}
