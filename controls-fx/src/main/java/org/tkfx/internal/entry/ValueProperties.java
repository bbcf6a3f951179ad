package org.tkfx.internal.entry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ObjectPropertyBase;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Design;

/** An entry's value as a property, one for each class in which the program has asked for it. */
final class ValueProperties {
    private final Control control;
    private final Owner owner;
    private final Map<Class<?>, Typed<?>> byClass = new LinkedHashMap<>(0);

    /** Whose value it is. */
    interface Owner {
        @Nullable
        Object value();

        ValueFormat format();

        /** Takes a value from the program, or throws. */
        void give(@Nullable Object value);

        /** Hears that the value must also fit another class from now on. */
        void classAdded();
    }

    ValueProperties(Control control, Owner owner) {
        this.control = control;
        this.owner = owner;
    }

    @SuppressWarnings("unchecked") // Each is kept under its own class.
    <T> ObjectProperty<@Nullable T> of(Class<T> type) {
        Typed<T> property = (Typed<T>) byClass.get(type);
        if (property == null) {
            if (!owner.format().gives(type)) {
                throw TkException.bad(
                        "value class",
                        type.getName(),
                        "one that suits the valueType or the converter, which is set first");
            }
            property = new Typed<>(type);
            property.follow();
            byClass.put(type, property);
            owner.classAdded();
        }
        return property;
    }

    /** Returns a format that refuses what any of the classes cannot hold. */
    ValueFormat limit(ValueFormat format) {
        ValueFormat limited = format;
        for (Class<?> type : byClass.keySet()) {
            limited = limited.limitedTo(type);
        }
        return limited;
    }

    boolean isBound() {
        return !byClass.isEmpty() && byClass.values().stream().anyMatch(Typed::isBound);
    }

    void unbind() {
        byClass.values().forEach(Typed::unbind);
    }

    /** Tells the listeners of the owner's value. */
    void publish() {
        if (!byClass.isEmpty()) {
            List.copyOf(byClass.values()).forEach(property -> Callbacks.run(property::follow));
        }
    }

    private final class Typed<T> extends ObjectPropertyBase<@Nullable T> {
        private final Class<T> type;

        Typed(Class<T> type) {
            this.type = type;
        }

        @Override
        public Object getBean() {
            return control;
        }

        @Override
        public String getName() {
            return "value";
        }

        /** The same value again still ends an edit, since it may be that of the form's next record. */
        @Override
        public void set(@Nullable T value) {
            Threads.check(control);
            if (ValueProperties.this.isBound()) {
                throw new TkException("the value is bound, and so cannot be set");
            }
            Design.guard(control, "value", () -> owner.give(value));
        }

        @Override
        public void bind(ObservableValue<? extends @Nullable T> source) {
            Threads.check(control);
            // A property that nobody has read since its last change does not hear of the next.
            get();
            super.bind(source);
        }

        /** JavaFX's number properties take any Number, and silently cut it to size. */
        @Override
        public void bindBidirectional(Property<@Nullable T> other) {
            if (other instanceof IntegerProperty) {
                of(Integer.class);
            } else if (other instanceof LongProperty) {
                of(Long.class);
            }
            super.bindBidirectional(other);
        }

        @Override
        protected void invalidated() {
            if (isBound()) {
                Callbacks.run(() -> {
                    T value = get();
                    Threads.check(control);
                    owner.give(value);
                });
            }
        }

        /** JavaFX's own form has the value, which may be a password, and ends up in logs. */
        @Override
        public String toString() {
            return "ObjectProperty [name: value]";
        }

        /** A value that this class cannot hold leaves it as it is: null would erase the program's. */
        private void follow() {
            Object value = owner.value();
            ValueFormat format = owner.format();
            if (isBound() || !format.gives(type)) {
                return;
            }
            T converted = value == null ? null : type.cast(format.convert(value, type));
            if (value != null && converted == null && !format.hasSteps()) {
                throw TkException.bad(
                        "value class",
                        type.getName(),
                        "that of the converter's values, such as "
                                + value.getClass().getName());
            }
            if ((value == null || converted != null) && !Objects.equals(converted, get())) {
                super.set(converted);
            }
        }
    }
}
