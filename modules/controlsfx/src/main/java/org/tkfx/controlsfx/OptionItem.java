package org.tkfx.controlsfx;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.util.StringConverter;
import org.controlsfx.control.PropertySheet;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkControl;
import org.tkfx.core.TkException;
import org.tkfx.core.value.OptionInfo;

/** One option of a widget, as a row of a property sheet. */
record OptionItem(TkControl widget, OptionInfo option, Property<?> property, Class<?> type)
        implements PropertySheet.Item {
    /** What cannot be typed. */
    private static final List<Class<?>> OBJECTS = List.of(EventHandler.class, Observable.class, StringConverter.class);

    static List<OptionItem> allOf(TkControl widget) {
        return widget.configure().stream()
                // These take a property to bind, and bear the name of the one that they bind.
                .filter(option -> !option.name().endsWith("variable"))
                .map(option -> of(widget, option))
                .filter(item -> OBJECTS.stream().noneMatch(kind -> kind.isAssignableFrom(item.type)))
                .sorted(Comparator.comparing(OptionItem::getName))
                .toList();
    }

    private static OptionItem of(TkControl widget, OptionInfo option) {
        String name = option.property();
        String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        // A program's own subclass may not be public.
        Class<?> owner = libraryClassOf(widget);
        try {
            Property<?> property =
                    (Property<?>) owner.getMethod(name + "Property").invoke(widget);
            return new OptionItem(
                    widget,
                    option,
                    property,
                    owner.getMethod((property instanceof BooleanProperty ? "is" : "get") + capitalised)
                            .getReturnType());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the option " + name + " has no property", e);
        }
    }

    private static Class<?> libraryClassOf(TkControl widget) {
        return Stream.<Class<?>>iterate(widget.getClass(), Class::getSuperclass)
                .filter(type -> type.getPackage().equals(TkControl.class.getPackage()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns those of the enum's constants that this kind of widget takes. */
    List<Object> choices() {
        try {
            TkControl trial =
                    (TkControl) libraryClassOf(widget).getConstructor().newInstance();
            return Stream.<Object>of(type.getEnumConstants())
                    .filter(choice -> takes(trial, choice))
                    .toList();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    String text() {
        return widget.cget(option.name());
    }

    @Override
    public Class<?> getType() {
        return type;
    }

    @Override
    public String getCategory() {
        return libraryClassOf(widget).getSimpleName();
    }

    @Override
    public String getName() {
        return option.property();
    }

    @Override
    public String getDescription() {
        return option.name();
    }

    @Override
    public @Nullable Object getValue() {
        return property.getValue();
    }

    /** The sheet hands every value back when it opens. Setting it would take the option away from the stylesheet. */
    @Override
    public void setValue(@Nullable Object value) {
        if (!Objects.equals(value, getValue())) {
            widget.configure(option.name(), value);
        }
    }

    @Override
    public Optional<ObservableValue<?>> getObservableValue() {
        return Optional.of(property);
    }

    @Override
    public boolean isEditable() {
        return !property.isBound();
    }

    private boolean takes(TkControl trial, Object choice) {
        try {
            trial.configure(option.name(), choice);
            return true;
        } catch (TkException refused) {
            return false;
        }
    }
}
