package org.tkfx.internal.grid.column;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableValue;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/**
 * A field that functions read. It is written through its property, if it has one that can be.
 *
 * @param getter gives the value, or with {@code observed} the property that holds it
 */
public record CodeField(Class<?> type, Function<Object, @Nullable Object> getter, boolean observed) implements Field {
    @Override
    public @Nullable Object read(Object record) {
        Object value = getter.apply(record);
        return observed && value instanceof ObservableValue<?> property ? property.getValue() : value;
    }

    @Override
    public @Nullable ObservableValue<?> observable(Object record) {
        return observed ? (ObservableValue<?>) getter.apply(record) : null;
    }

    @Override
    public void checkWritable(Object record) {
        if (!(observable(record) instanceof WritableValue)) {
            throw new TkException("an editable column has no way to change its records: give it a setter or a copier");
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The column has made a value of the property's class.
    public Object write(Object record, @Nullable Object value) {
        checkWritable(record);
        ((WritableValue<@Nullable Object>) requireNonNull(observable(record))).setValue(value);
        return record;
    }
}
