package org.tkfx.internal.option;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.css.StyleConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/**
 * A kind of option value: how Tk writes it, how CSS gives it and which property class holds it.
 *
 * @param <T> the value's class
 * @param <P> the property's class
 */
public final class OptionType<T, P extends Property<?>> {
    /** Creates the property behind an option. */
    interface Factory<T, P> {
        P create(Slot<T> slot);
    }

    private final String description;
    private final Class<?> valueClass;
    private final Factory<T, P> factory;
    private @Nullable Function<String, T> parser;
    private Function<T, String> formatter = String::valueOf;
    private Function<Object, Object> adapter = Function.identity();
    private Consumer<T> check = value -> {};
    private @Nullable StyleConverter<?, ?> converter;
    private @Nullable T cssNone;
    private boolean keepsSpelling;

    OptionType(String description, Class<?> valueClass, Factory<T, P> factory) {
        this.description = description;
        this.valueClass = valueClass;
        this.factory = factory;
    }

    /** Sets how Tk's string form is read and written. */
    public OptionType<T, P> text(Function<String, T> parser, Function<T, String> formatter) {
        this.parser = parser;
        this.formatter = formatter;
        return this;
    }

    /** Sets how a value is written that has no string form to be read from. */
    public OptionType<T, P> written(Function<T, String> formatter) {
        this.formatter = formatter;
        return this;
    }

    /** Returns a like type with a test that throws {@link TkException} for a value that is still not allowed. */
    public OptionType<T, P> checked(Consumer<T> test) {
        OptionType<T, P> type = copy(factory);
        type.check = check.andThen(test);
        return type;
    }

    /** Sets how objects of a related class, such as an Integer for a double, become values. */
    OptionType<T, P> adapting(Function<Object, Object> adapter) {
        this.adapter = adapter;
        return this;
    }

    /** Sets how CSS gives values. */
    public OptionType<T, P> css(StyleConverter<?, ?> converter) {
        this.converter = converter;
        return this;
    }

    /** Sets what the CSS keyword {@code none} means, which JavaFX delivers as null. */
    OptionType<T, P> cssNone(@Nullable T value) {
        cssNone = value;
        return this;
    }

    /** Makes {@code cget} return a value as it was spelled, since {@code gray65} says more than its digits. */
    public OptionType<T, P> keepingSpelling() {
        keepsSpelling = true;
        return this;
    }

    /** Returns the same kind of value in an object property, which unlike a number or a boolean one can be unset. */
    public OptionType<T, ObjectProperty<T>> unsettable() {
        return this.<ObjectProperty<T>>copy(OptionProperties::ofObject).cssNone(null);
    }

    private <Q extends Property<?>> OptionType<T, Q> copy(Factory<T, Q> newFactory) {
        OptionType<T, Q> type = new OptionType<>(description, valueClass, newFactory);
        type.cssNone = cssNone;
        type.parser = parser;
        type.formatter = formatter;
        type.adapter = adapter;
        type.check = check;
        type.converter = converter;
        type.keepsSpelling = keepsSpelling;
        return type;
    }

    /** Returns what the values are, for messages and the reference. */
    public String description() {
        return description;
    }

    /** Returns the class of the values. */
    public Class<?> valueClass() {
        return valueClass;
    }

    /** Writes a value in Tk's form. */
    public String format(@Nullable T value) {
        return value == null ? "" : formatter.apply(value);
    }

    /** Returns the checked value that Tk's string form or a Java object stands for. */
    public T read(String what, Object input) {
        Object value = input instanceof String text && parser != null ? parser.apply(text) : adapter.apply(input);
        if (!valueClass.isInstance(value)) {
            throw TkException.bad(what, input, description);
        }
        @SuppressWarnings("unchecked") // Checked just above, as far as erasure allows.
        T typed = (T) value;
        check.accept(typed);
        return typed;
    }

    void check(T value) {
        check.accept(value);
    }

    boolean keepsSpelling() {
        return keepsSpelling;
    }

    P createProperty(Slot<T> slot) {
        return factory.create(slot);
    }

    StyleConverter<?, ?> converter() {
        return requireNonNull(converter, "CSS cannot give " + description);
    }

    @Nullable
    T fromCss(String what, @Nullable Object styled) {
        return styled == null ? cssNone : read(what, styled);
    }
}
