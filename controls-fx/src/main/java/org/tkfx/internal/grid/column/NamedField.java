package org.tkfx.internal.grid.column;

import static java.util.Objects.requireNonNullElseGet;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/** A field that a property's name stands for, or a path of them such as {@code customer.name}. */
public final class NamedField implements Field {
    private final String name;

    /** The field of the value that the rest of the path names, if there is any. */
    private final @Nullable NamedField rest;

    private final Map<Class<?>, BeanProperty> byClass = new HashMap<>(2);
    private Class<?> type = Object.class;

    /** Creates the field of a path. */
    public NamedField(String path) {
        int dot = path.indexOf('.');
        name = dot < 0 ? path : path.substring(0, dot);
        rest = dot < 0 ? null : new NamedField(path.substring(dot + 1));
    }

    /**
     * Throws unless a text is empty, a name or a path of names.
     *
     * @throws TkException if not
     */
    public static void check(String path) {
        String[] names = path.split("\\.", -1);
        boolean good = names.length <= 20
                && Stream.of(names)
                        .allMatch(
                                name -> !name.isEmpty() && name.codePoints().allMatch(Character::isJavaIdentifierPart));
        if (!good && !path.isEmpty()) {
            throw TkException.bad("property", path, "a name such as amount, or a path such as customer.name");
        }
    }

    @Override
    public Class<?> type() {
        return rest == null ? type : rest.type();
    }

    @Override
    public @Nullable Object read(Object record) {
        Object value = propertyOf(record).get(record);
        return rest == null || value == null ? value : rest.read(value);
    }

    @Override
    public @Nullable ObservableValue<?> observable(Object record) {
        if (rest == null) {
            return propertyOf(record).observable(record);
        }
        ObservableValue<?> owner = propertyOf(record).observable(record);
        if (owner != null) {
            return owner.flatMap(value -> requireNonNullElseGet(wider(rest.observable(value)), () -> constant(value)));
        }
        Object value = propertyOf(record).get(record);
        return value == null ? null : rest.observable(value);
    }

    @Override
    public void checkWritable(Object record) {
        if (rest == null) {
            propertyOf(record).checkWritable(record);
        } else {
            rest.checkWritable(ownerIn(record));
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public Object write(Object record, @Nullable Object value) {
        if (rest == null) {
            return propertyOf(record).set(record, value);
        }
        Object owner = ownerIn(record);
        Object changed = rest.write(owner, value);
        return changed == owner ? record : propertyOf(record).set(record, changed);
    }

    private Object ownerIn(Object record) {
        Object owner = propertyOf(record).get(record);
        if (owner == null) {
            throw new TkException("a record whose " + name + " is null has no field of it to edit");
        }
        return owner;
    }

    @SuppressWarnings("unchecked") // It is only read.
    private static @Nullable ObservableValue<Object> wider(@Nullable ObservableValue<?> property) {
        return (ObservableValue<Object>) property;
    }

    private static ObservableValue<Object> constant(Object value) {
        return new SimpleObjectProperty<>(value);
    }

    private BeanProperty propertyOf(Object record) {
        BeanProperty property = byClass.get(record.getClass());
        if (property == null) {
            property = new BeanProperty(record.getClass(), name);
            byClass.put(record.getClass(), property);
            type = type == Object.class ? property.type() : type;
        }
        return property;
    }
}
